import { HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import { databaseOf } from '../../offline/database.ts';
import type { Draft } from './draft.ts';

/** As long as a checked SMS code can still prove a visit. */
const KEEP_MS = 2 * HOUR_MS;

interface SavedDraft {
  draft: Draft;
  savedAtMs: number;
}

const keyOf = (storeId: string): string => `draft:${storeId}`;

/** A phone short of memory drops the page during a call, and the frozen moment must not go too. */
export async function saveDraft(userId: string, storeId: string, draft: Draft): Promise<void> {
  const saved: SavedDraft = { draft, savedAtMs: Date.now() };

  await (await databaseOf(userId)).put('kept', saved, keyOf(storeId));
}

export async function readDraft(userId: string, storeId: string): Promise<Draft | undefined> {
  const database = await databaseOf(userId);
  const saved = (await database.get('kept', keyOf(storeId))) as SavedDraft | undefined;

  if (!saved || Date.now() - saved.savedAtMs > KEEP_MS) return undefined;

  // An id that was already sent belongs to that visit, and a new one must not take its place.
  return (await database.getKey('visits', saved.draft.id)) ? undefined : saved.draft;
}

export async function dropDraft(userId: string, storeId: string): Promise<void> {
  await (await databaseOf(userId)).delete('kept', keyOf(storeId));
}
