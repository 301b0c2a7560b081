import { HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { type Database, databaseOf } from '../../offline/database.ts';
import { readStore } from '../../offline/plan-copy.ts';
import type { Draft } from './draft.ts';

/** As long as a checked SMS code can still prove a visit. */
const KEEP_MS = 2 * HOUR_MS;

interface SavedDraft {
  draft: Draft;
  savedAtMs: number;
  /** Absent from a draft that an earlier app saved. */
  storeName?: string;
}

export interface UnfinishedVisit {
  storeId: string;
  storeName: string;
  savedAtMs: number;
}

const PREFIX = 'draft:';

const keyOf = (storeId: string): string => `${PREFIX}${storeId}`;

/** A phone short of memory drops the page during a call, and the frozen moment must not go too. */
export async function saveDraft(userId: string, store: Retailer, draft: Draft): Promise<void> {
  const saved: SavedDraft = { draft, savedAtMs: Date.now(), storeName: store.name };

  await (await databaseOf(userId)).put('kept', saved, keyOf(store.id));
}

async function readSaved(database: Database, storeId: string): Promise<SavedDraft | undefined> {
  const saved = (await database.get('kept', keyOf(storeId))) as SavedDraft | undefined;

  if (!saved || Date.now() - saved.savedAtMs > KEEP_MS) return undefined;

  // An id that was already sent belongs to that visit, and a new one must not take its place.
  return (await database.getKey('visits', saved.draft.id)) ? undefined : saved;
}

export async function readDraft(userId: string, storeId: string): Promise<Draft | undefined> {
  return (await readSaved(await databaseOf(userId), storeId))?.draft;
}

/** Newest first. */
export async function readUnfinished(database: Database): Promise<UnfinishedVisit[]> {
  const unfinished: UnfinishedVisit[] = [];

  for (const key of await database.getAllKeys('kept', IDBKeyRange.bound(PREFIX, keyOf('~')))) {
    const storeId = key.slice(PREFIX.length);
    const saved = await readSaved(database, storeId);
    const storeName = saved?.storeName ?? (await readStore(database, storeId))?.name;

    if (saved && storeName) unfinished.push({ storeId, storeName, savedAtMs: saved.savedAtMs });
  }

  return unfinished.sort((one, other) => other.savedAtMs - one.savedAtMs);
}

export async function dropDraft(userId: string, storeId: string): Promise<void> {
  await (await databaseOf(userId)).delete('kept', keyOf(storeId));
}
