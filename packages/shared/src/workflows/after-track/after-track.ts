import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import type { Deps } from '../../base/deps.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { linkToTracks } from '../../field/tracks/link-visits.ts';
import { isLate, measureTrack } from '../../field/tracks/measure.ts';
import { isDayAfter } from '../../field/tracks/night.ts';
import { packRoute } from '../../field/tracks/packs.ts';
import { drawTrack, findTrack, isVisitOfDay } from '../../field/tracks/read.ts';
import { closesAt } from '../../field/tracks/start.ts';
import { publishEvents } from '../../messaging/webhooks/publish.ts';
import { judgeDaysOf } from '../../oversight/flags/judge-days.ts';

async function endIfForgotten(db: Db, track: TrackRow, now: Date): Promise<TrackRow> {
  if (track.endedAt || now < closesAt(track)) return track;

  const [ended] = await db
    .update(tracks)
    .set({ endedAt: track.dayEndsAt, endedBy: 'midnight' })
    .where(and(eq(tracks.id, track.id), isNull(tracks.endedAt)))
    .returning();

  return ended ?? track;
}

/** Links the visits that came before the track, and compares them with the points that came since. */
async function recheckVisits(deps: Deps, track: TrackRow): Promise<void> {
  await linkToTracks(deps.db, isVisitOfDay(track));
  if (!isLate(track)) await judgeDaysOf(deps, isVisitOfDay(track));
}

/** The step across midnight counts on the next day's track, and begins at this one's last point. */
async function remeasureDayAfter(db: Db, track: TrackRow): Promise<void> {
  const next = await findTrack(db, and(isDayAfter(track), eq(tracks.startedBy, 'night')));

  if (next) await measureTrack(db, { ...next, measuredPointCount: null });
}

async function pushEnd(deps: Deps, track: TrackRow, now: Date): Promise<void> {
  const { id, userId, endedAt, pushedEndAt } = track;
  if (!endedAt || endedAt.getTime() === pushedEndAt?.getTime()) return;

  // Without the owners' names, which an erasure could not find again in the text of a push.
  const {
    id: trackId,
    ownerNames: _names,
    ...summary
  } = (await drawTrack(deps.db, track, now)).track;

  await inTransaction(deps, async (unit) => {
    const isStillNews = and(
      eq(tracks.id, id),
      eq(tracks.endedAt, endedAt),
      sql`${tracks.pushedEndAt} is distinct from ${tracks.endedAt}`,
    );
    const { rowCount } = await unit.db
      .update(tracks)
      .set({ pushedEndAt: endedAt })
      .where(isStillNews);
    if (!rowCount) return;

    await publishEvents(
      unit,
      [{ type: 'track.ended', data: { trackId, ...summary }, userId }],
      now,
    );
  });
}

/** Does whatever a track is owed by now. It runs after a start, new points, an end and midnight. */
export async function afterTrack(deps: Deps, trackId: string): Promise<void> {
  const now = deps.clock.now();
  const found = await findTrack(deps.db, eq(tracks.id, trackId));
  if (!found) return;

  const track = await measureTrack(deps.db, await endIfForgotten(deps.db, found, now));

  if (now > track.dayEndsAt && !isLate(track)) await remeasureDayAfter(deps.db, track);

  await recheckVisits(deps, track);
  await pushEnd(deps, track, now);
  if (track.endedAt && !track.isPacked) await packRoute(deps, track.id);
}
