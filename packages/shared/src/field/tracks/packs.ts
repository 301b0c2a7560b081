import { and, eq, isNotNull, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { routePacks, trackPoints, tracks } from '../../base/db/schema/tracks.ts';
import type { Deps } from '../../base/deps.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';

/** Moves a finished route's points into one row. No value changes. */
export function packRoute(deps: Deps, trackId: string): Promise<void> {
  return inTransaction(deps, async ({ db }) => {
    // This takes the track's lock, so no point slips in between.
    const [track] = await db
      .update(tracks)
      .set({ isPacked: true })
      .where(and(eq(tracks.id, trackId), isNotNull(tracks.endedAt), eq(tracks.isPacked, false)))
      .returning({ dayEndsAt: tracks.dayEndsAt });

    if (!track) return;

    await db.execute(sql`
      with moved as (delete from ${trackPoints} where track_id = ${trackId} returning *),
      last as (select max(recorded_at) as at from moved)
      insert into ${routePacks} (track_id, day_ends_at, last_at, ages_ms, latitudes, longitudes, accuracies_meters)
      select track_id, ${track.dayEndsAt}::timestamptz, last.at,
        array_agg((extract(epoch from last.at - recorded_at) * 1000)::int order by recorded_at),
        array_agg(latitude order by recorded_at), array_agg(longitude order by recorded_at),
        array_agg(accuracy_meters order by recorded_at)
      from moved, last group by track_id, last.at`);
  });
}

/** Call it, holding the tracks' locks, before their points change. The job that follows packs them again. */
export async function unpackRoutes(db: Db, trackIds: string[]): Promise<void> {
  if (trackIds.length === 0) return;

  await db.execute(sql`
    with marked as (update ${tracks} set is_packed = false where id = any(${sql.param(trackIds)}) and is_packed),
    opened as (delete from ${routePacks} where track_id = any(${sql.param(trackIds)}) returning *)
    insert into ${trackPoints} (track_id, recorded_at, latitude, longitude, accuracy_meters)
    select track_id, last_at - age_ms * interval '1 millisecond', latitude, longitude, accuracy_meters
    from opened, unnest(ages_ms, latitudes, longitudes, accuracies_meters) as point(age_ms, latitude, longitude, accuracy_meters)`);
}
