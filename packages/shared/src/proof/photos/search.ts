import { setImmediate } from 'node:timers/promises';
import { and, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { photoKeys, photos } from '../../base/db/schema/photos.ts';
import { givenRows } from '../../base/db/sets.ts';
import { keysToSeek } from './likeness-keys.ts';
import { isCopy } from './likeness.ts';

/** Of 64. Unrelated photos differ in about half. */
const MAX_DIFFERING_BITS = 18;

const MAX_COMPARED = 16;

interface Sought {
  id: string;
  sketch: Buffer;
}

/** Photos with other bytes that are copies of this one. `among` is a condition on `photos`. */
export async function findCopies(
  db: Db,
  { id, sketch }: Sought,
  among: SQL,
): Promise<{ sha256: string; userId: string }[]> {
  const near = sql`(
    select filed.photo_id, min(bit_count(filed.signature # given.signature)) as differing_bits
    from ${givenRows(photoKeys, keysToSeek(sketch))},
      lateral (select * from ${photoKeys} where key = given.key offset 0) filed
    where filed.photo_id <> ${id} group by 1) near`;

  const candidates = await db
    .select({ sha256: photos.sha256, userId: photos.userId, sketch: photos.sketch })
    .from(near)
    .innerJoin(photos, sql`${photos.id} = near.photo_id`)
    .where(and(sql`near.differing_bits <= ${MAX_DIFFERING_BITS}`, among))
    .orderBy(sql`near.differing_bits`, photos.uploadedAt)
    .limit(MAX_COMPARED);

  const copies = [];

  for (const candidate of candidates) {
    if (isCopy(sketch, candidate.sketch)) copies.push(candidate);

    // A comparison takes milliseconds, and a store's code may be waiting in this process.
    await setImmediate();
  }

  return copies;
}
