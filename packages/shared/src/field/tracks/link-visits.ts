import { and, isNotNull, isNull, sql, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { tracks } from '../../base/db/schema/tracks.ts';
import { visits } from '../../base/db/schema/visits.ts';

/** Gives each of these visits the track of its day, whichever of the two arrived first. */
export async function linkToTracks(db: Db, matches: SQL | undefined): Promise<void> {
  // Compared as a pair, so that stale statistics cannot send it through everyone's tracks of a date.
  const trackOfDay = sql`(select id from ${tracks}
    where user_id = visits.rep_id
      and (user_id, date) >= (visits.rep_id, visits.captured_at::date - 1)
      and (user_id, date) <= (visits.rep_id, visits.captured_at::date + 1)
      and visits.captured_at between day_starts_at and day_ends_at
    order by day_starts_at limit 1)`;

  await db
    .update(visits)
    .set({ trackId: trackOfDay })
    .where(and(matches, isNull(visits.trackId), isNotNull(trackOfDay)));
}
