import type { ImportKind } from '@fieldproof/shared/contracts/imports';
import { remembered } from '../../shell/state.ts';
import type { Upload } from './use-import.ts';

const MAX_REMEMBERED = 20;

type Mapping = Upload['mapping'];

/** The newest first. They stay in this browser. */
const mappings = remembered<{ key: string; mapping: Mapping }[]>('importMappings', []);

const keyOf = (kind: ImportKind, headers: string[]): string =>
  JSON.stringify([kind, ...headers.toSorted()]);

export function recallMapping(kind: ImportKind, headers: string[]): Mapping | undefined {
  const wanted = keyOf(kind, headers);

  return mappings.get().find(({ key }) => key === wanted)?.mapping;
}

/** An empty mapping forgets the one before. */
export function rememberMapping(kind: ImportKind, headers: string[], mapping: Mapping): void {
  const key = keyOf(kind, headers);
  const others = mappings.get().filter((entry) => entry.key !== key);
  const all = Object.keys(mapping).length > 0 ? [{ key, mapping }, ...others] : others;

  mappings.set(all.slice(0, MAX_REMEMBERED));
}
