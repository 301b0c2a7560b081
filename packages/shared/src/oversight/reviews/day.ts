import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { tracks } from '../../base/db/schema/tracks.ts';
import { VISIT, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import { isPresent } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import type { ReviewDay } from '../../contracts/review-queue.ts';
import { submissionFilters } from '../../field/visits/filters.ts';
import { presentVisits } from '../../field/visits/read.ts';
import { mayReadTrack } from '../../org/access/tracks.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';

/** What the reader may see of one person's day. With no such visit, there is no day. */
export async function readReviewDay(
  db: Db,
  reader: Actor,
  repId: string,
  date: string,
): Promise<Result<ReviewDay>> {
  const rows = await db
    .select(VISIT)
    .from(visits)
    .where(
      and(
        eq(visits.repId, repId),
        submissionFilters(visits, { from: date, to: date }),
        mayRead(reader, visits),
      ),
    )
    .orderBy(visits.capturedAt, visits.id);

  const presented = await presentVisits(db, reader, rows);
  const [first] = presented;
  if (!first) return refuse(notFound('visit'));

  // A store's day and its visitor's can differ, so the visits say best which route is theirs.
  const trackIds = rows.map(({ trackId }) => trackId).filter(isPresent);
  const isOfDay = trackIds.length > 0 ? anyOf(tracks.id, trackIds) : eq(tracks.date, date);

  const [track] = await db
    .select({ id: tracks.id })
    .from(tracks)
    .where(and(eq(tracks.userId, repId), isOfDay, mayReadTrack(reader)))
    .orderBy(tracks.date)
    .limit(1);

  return ok({
    repId: first.repId,
    repEmail: first.repEmail,
    repName: first.repName,
    date,
    trackId: track?.id ?? null,
    visits: presented,
  });
}
