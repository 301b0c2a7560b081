import { type RefusalReason, REFUSALS } from './refusals.ts';
import { inWords, type ParamValue } from './sentences.ts';

/** Why an attempt was refused. Those from before the catalogue kept only their sentence. */
export type StoredRefusal =
  | { reason: RefusalReason; params: Readonly<Record<string, ParamValue | undefined>> }
  | { reason: null; params: { text: string } };

export function storedRefusalInWords(stored: StoredRefusal): string {
  return stored.reason === null ? stored.params.text : inWords(REFUSALS, stored);
}
