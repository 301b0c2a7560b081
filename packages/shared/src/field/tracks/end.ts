import { and, eq, gt } from 'drizzle-orm';
import { trackPoints, type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import type { Deps } from '../../base/deps.ts';
import { type Refusal, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { EndTrack, Track } from '../../contracts/tracks.ts';
import { ownTrack } from '../../org/access/tracks.ts';
import type { Actor } from '../../org/people/actor.ts';
import { latestBelievableMs } from './fix.ts';
import { afterTrackJob } from './jobs.ts';
import { readTrack } from './read.ts';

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

/** Never past the track's day. A phone whose clock runs ahead ends it now. */
function endOf(track: TrackRow, { endedAt }: EndTrack, now: Date): Date {
  const nowMs = Math.max(now.getTime(), track.startedAt.getTime());
  const askedMs = endedAt ? Date.parse(endedAt) : nowMs;

  return new Date(
    Math.min(askedMs > latestBelievableMs(now) ? nowMs : askedMs, track.dayEndsAt.getTime()),
  );
}

/** Ending twice changes nothing, but an end that syncs late replaces the one at midnight. */
export function endTrack(
  deps: Deps,
  actor: Actor,
  id: string,
  body: EndTrack,
): Promise<Result<Track>> {
  return changeOwnTrack(deps, actor, id, async (unit, track) => {
    if (track.endedBy === 'user') return null;

    const endedAt = endOf(track, body, deps.clock.now());
    if (endedAt < track.startedAt) return refusalFor('ended_before_start');

    const { rowCount: removed } = await unit.db
      .delete(trackPoints)
      .where(and(eq(trackPoints.trackId, id), gt(trackPoints.recordedAt, endedAt)));
    const recount = removed
      ? { pointCount: track.pointCount - removed, measuredPointCount: null }
      : {};

    await unit.db
      .update(tracks)
      .set({ endedAt, endedBy: 'user', processesAt: null, ...recount })
      .where(eq(tracks.id, id));
    unit.schedule(afterTrackJob, { trackId: track.id });

    return null;
  });
}

export function resumeTrack(deps: Deps, actor: Actor, id: string): Promise<Result<Track>> {
  return changeOwnTrack(deps, actor, id, async ({ db }, track) => {
    if (deps.clock.now() > track.dayEndsAt) return refusalFor('track_day_over');

    await db.update(tracks).set({ endedAt: null, endedBy: null }).where(eq(tracks.id, id));

    return null;
  });
}
