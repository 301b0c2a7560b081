import { and, eq, gte, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { IdRow, queryRows } from '../../base/db/rows.ts';
import { trackPoints, tracks } from '../../base/db/schema/tracks.ts';
import { anyOf } from '../../base/db/sets.ts';
import { removeAll } from './expiry.ts';

const TRACKS_AT_ONCE = 200;

/** Hops through the index from one track to the next, without reading the points between. */
async function tracksWithPoints(
  db: Db,
  afterId = '00000000-0000-0000-0000-000000000000',
): Promise<string[]> {
  const rows = await queryRows(
    db,
    IdRow,
    sql`
    with recursive hop (id) as (
      select ${afterId}::uuid
      union all
      select (select track_id from ${trackPoints} where track_id > hop.id order by 1 limit 1)
      from hop where hop.id is not null)
    select id from hop where id > ${afterId} limit ${TRACKS_AT_ONCE}`,
  );

  return rows.map(({ id }) => id);
}

/** Whole days, found by track: points are too many to have an index by time as well. */
export async function removePoints(db: Db, cutoff: Date): Promise<number> {
  let removed = 0;

  for (
    let ids = await tracksWithPoints(db);
    ids.length > 0;
    ids = await tracksWithPoints(db, ids.at(-1))
  ) {
    const recent = await db
      .select({ id: tracks.id })
      .from(tracks)
      .where(and(anyOf(tracks.id, ids), gte(tracks.dayEndsAt, cutoff)));

    for (const id of new Set(ids).difference(new Set(recent.map((track) => track.id)))) {
      removed += await removeAll(db, {
        by: trackPoints.recordedAt,
        where: eq(trackPoints.trackId, id),
      });
    }
  }

  return removed;
}
