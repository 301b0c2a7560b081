import { and, eq } from 'drizzle-orm';
import { heldPoints, type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs } from '../../base/kernel/clock.ts';
import { type Refusal, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { EndTrack, ResumeTrack, Track } from '../../contracts/tracks.ts';
import { ownTrack } from '../../org/access/tracks.ts';
import type { Actor } from '../../org/people/actor.ts';
import { latestBelievableMs } from './fix.ts';
import {
  holdPointsAfter,
  isHeldBetween,
  MAX_POINTS_PER_TRACK,
  releasePoints,
} from './held-points.ts';
import { afterTrackJob } from './jobs.ts';
import { findOverdue, markLate } from './late.ts';
import { carryOver, isDayAfter, nightEndOf } from './night.ts';
import { readTrack } from './read.ts';
import { SYNC_GRACE_MS } from './start.ts';

/** Runs `change` with the track locked against arriving points, then reads it back. */
async function changeOwnTrack(
  deps: Deps,
  actor: Actor,
  id: string,
  change: (unit: UnitOfWork, track: TrackRow) => Promise<Refusal | null>,
): Promise<Result<Track>> {
  const refusal = await inTransaction(deps, async (unit) => {
    const [row] = await unit.db.select().from(tracks).where(eq(tracks.id, id)).for('update');
    const track = ownTrack(actor, row);

    return track.ok ? change(unit, track.value) : track.refusal;
  });

  return refusal ? refuse(refusal) : readTrack(deps, actor, id);
}

/** A phone whose clock runs ahead means now. */
function timeOf(given: string | undefined, track: TrackRow, now: Date): Date {
  const isBelievable = given !== undefined && Date.parse(given) <= latestBelievableMs(now);

  return new Date(isBelievable ? given : Math.max(now.getTime(), track.startedAt.getTime()));
}

/** Moves or removes the end. The held points from `heldSince` up to it join the route. */
async function moveEnd(
  unit: UnitOfWork,
  track: TrackRow,
  change: Pick<TrackRow, 'endedAt' | 'resumedAt'> & { heldSince: Date; laterEndAt?: Date },
  now: Date,
): Promise<void> {
  const { db } = unit;
  const { endedAt, resumedAt, heldSince, laterEndAt = null } = change;
  const lastAt = endedAt ?? track.dayEndsAt;

  await markLate(db, await findOverdue(db, [track], now));

  const cut = await holdPointsAfter(db, track.id, lastAt);
  const room = MAX_POINTS_PER_TRACK - track.pointCount + cut;
  const released = await releasePoints(db, isHeldBetween(track.id, heldSince, lastAt), room);
  const recount =
    cut + released > 0
      ? { pointCount: track.pointCount - cut + released, measuredPointCount: null }
      : {};

  await db
    .update(tracks)
    .set({
      endedAt,
      endedBy: endedAt && 'user',
      resumedAt,
      laterEndAt,
      processesAt: null,
      ...recount,
    })
    .where(eq(tracks.id, track.id));

  // The job at midnight has passed a day that is reopened later, so this one ends it.
  const isReopenedPast = !endedAt && now > track.dayEndsAt;
  const dueAt = isReopenedPast ? addMs(now, SYNC_GRACE_MS) : undefined;

  unit.schedule(afterTrackJob, { trackId: track.id }, { dueAt });
}

/** A second end counts only if the route went on: by the points between, or a resumption to come. */
async function endAgain(
  unit: UnitOfWork,
  track: TrackRow,
  first: Date,
  endedAt: Date,
  now: Date,
): Promise<void> {
  if (endedAt <= (track.laterEndAt ?? first)) return;

  if (await unit.db.$count(heldPoints, isHeldBetween(track.id, first, endedAt))) {
    await moveEnd(
      unit,
      track,
      { endedAt, resumedAt: track.resumedAt, heldSince: first, laterEndAt: endedAt },
      now,
    );
  } else {
    await unit.db.update(tracks).set({ laterEndAt: endedAt }).where(eq(tracks.id, track.id));
  }
}

async function endAt(unit: UnitOfWork, track: TrackRow, askedAt: Date, now: Date): Promise<void> {
  const { resumedAt, dayEndsAt } = track;
  const endedAt = askedAt < dayEndsAt ? askedAt : dayEndsAt;

  if (resumedAt && endedAt < resumedAt) return;
  if (track.endedAt && track.endedBy === 'user')
    return endAgain(unit, track, track.endedAt, endedAt, now);

  await moveEnd(unit, track, { endedAt, resumedAt, heldSince: endedAt }, now);
}

/** An end after midnight also belongs to the track that the shift carried on into. */
async function endNight(
  unit: UnitOfWork,
  track: TrackRow,
  askedAt: Date,
  now: Date,
): Promise<void> {
  const nightEnd = nightEndOf(track, await readSettings(unit.db));
  if (!nightEnd) return;
  if (askedAt <= nightEnd) await carryOver(unit, track, now);

  const [next] = await unit.db
    .select()
    .from(tracks)
    .where(and(isDayAfter(track), eq(tracks.startedBy, 'night')))
    .for('update');

  if (next && askedAt >= next.startedAt) await endAt(unit, next, askedAt, now);
}

/** Ending twice changes nothing, but an end that syncs late replaces the one at midnight. */
export function endTrack(
  deps: Deps,
  actor: Actor,
  id: string,
  body: EndTrack,
): Promise<Result<Track>> {
  return changeOwnTrack(deps, actor, id, async (unit, track) => {
    const now = deps.clock.now();
    const askedAt = timeOf(body.endedAt, track, now);

    if (track.endedBy === 'user' && (!body.endedAt || askedAt < track.startedAt)) return null;
    if (askedAt < track.startedAt) return refusalFor('ended_before_start');

    await endAt(unit, track, askedAt, now);
    if (askedAt > track.dayEndsAt) await endNight(unit, track, askedAt, now);

    return null;
  });
}

/** For a locked track. Without `resumedAt`, it was resumed at some time since its end. */
export async function resume(
  unit: UnitOfWork,
  track: TrackRow,
  resumedAt: Date | null,
  now: Date,
): Promise<void> {
  const { endedAt, endedBy, laterEndAt } = track;

  if (!endedAt || endedBy !== 'user') {
    if (resumedAt && resumedAt > (track.resumedAt ?? track.startedAt)) {
      await unit.db.update(tracks).set({ resumedAt }).where(eq(tracks.id, track.id));
    }
    return;
  }

  if (resumedAt && resumedAt < endedAt) return;

  const hasEndedSince = laterEndAt && (resumedAt ? resumedAt <= laterEndAt : now > track.dayEndsAt);
  const change = {
    endedAt: hasEndedSince ? laterEndAt : null,
    resumedAt: resumedAt ?? track.resumedAt,
    heldSince: resumedAt ?? endedAt,
  };

  await moveEnd(unit, track, change, now);
}

export function resumeTrack(
  deps: Deps,
  actor: Actor,
  id: string,
  body: ResumeTrack,
): Promise<Result<Track>> {
  return changeOwnTrack(deps, actor, id, async (unit, track) => {
    const now = deps.clock.now();
    const resumedAt = body.resumedAt ? timeOf(body.resumedAt, track, now) : null;
    const isOver = resumedAt
      ? resumedAt > track.dayEndsAt
      : (await findOverdue(unit.db, [track], now)).length > 0;

    if (isOver) return refusalFor('track_day_over');

    await resume(unit, track, resumedAt, now);

    return null;
  });
}
