import type { Db } from '../db/database.ts';
import { outbox } from '../db/schema/outbox.ts';
import { anyOf } from '../db/sets.ts';

/** A crash just before this runs the jobs again, which every handler allows. */
export async function markDone(db: Db, jobIds: string[]): Promise<void[]> {
  await db.delete(outbox).where(anyOf(outbox.id, jobIds));

  return [];
}
