import { sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { anyOf, updateAll, writeTogether } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, HOUR_MS, MINUTE_MS } from '../../base/kernel/clock.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { PointTally, TrackPoint } from '../../contracts/tracks.ts';
import { isNullIsland } from '../../geo/distance.ts';
import { ownTrack } from '../../org/access/tracks.ts';
import type { Actor } from '../../org/people/actor.ts';
import { type Fix, latestBelievableMs } from './fix.ts';
import { afterTrackJob } from './jobs.ts';

/** More than a fix a second, all day. */
const MAX_POINTS_PER_TRACK = 100_000;

/** Measuring reads the whole day, so it waits for more points: long on the road, briefly after. */
const PROCESS_OPEN_AFTER_MS = HOUR_MS;
const PROCESS_ENDED_AFTER_MS = MINUTE_MS;

export interface Upload {
  actor: Actor;
  trackId: string;
  fixes: Fix[];
}

const { id, userId, ownerIds, startedAt, endedAt, dayEndsAt, pointCount, processesAt } = tracks;
const RECEIVING = { id, userId, ownerIds, startedAt, endedAt, dayEndsAt, pointCount, processesAt };

type ReceivingTrack = Pick<TrackRow, keyof typeof RECEIVING>;

export interface Arrival {
  track: ReceivingTrack;
  fixes: Fix[];
}

/** By track: how long its new points may wait for their job, where that is less than usual. */
export type FindUrgent = (db: Db, arrivals: Arrival[], now: Date) => Promise<Map<string, number>>;

export function uploadOf(actor: Actor, trackId: string, points: TrackPoint[]): Upload {
  const fixes = points.map(({ latitude, longitude, accuracyMeters = null, recordedAt }) => ({
    latitude,
    longitude,
    accuracyMeters,
    atMs: Date.parse(recordedAt),
  }));

  return { actor, trackId: trackId.toLowerCase(), fixes };
}

function storable({ track, fixes }: Arrival, now: Date): Arrival {
  const fromMs = track.startedAt.getTime();
  const toMs = Math.min((track.endedAt ?? track.dayEndsAt).getTime(), latestBelievableMs(now));
  const inHours = fixes.filter(
    (fix) => fix.atMs >= fromMs && fix.atMs <= toMs && !isNullIsland(fix),
  );

  return { track, fixes: inHours.slice(0, MAX_POINTS_PER_TRACK - track.pointCount) };
}

const StoredTimes = Type.Object({ trackId: Type.String(), timesMs: Type.Array(Type.Number()) });

/** Gives the times that were new to each track. */
async function insertFixes(db: Db, arrivals: Arrival[]): Promise<Map<string, Set<number>>> {
  // Numbers and ids need no quoting, which is most of the driver's work on an array.
  const column = (valueOf: (fix: Fix, track: ReceivingTrack) => string | number): string =>
    `{${arrivals.flatMap(({ track, fixes }) => fixes.map((fix) => valueOf(fix, track))).join()}}`;

  const rows = await queryRows(
    db,
    StoredTimes,
    sql`
    with stored as (
      insert into track_points (track_id, recorded_at, latitude, longitude, accuracy_meters)
      select track_id, to_timestamp(at_ms / 1000), latitude, longitude, accuracy_meters
      from unnest(
        ${column((_fix, track) => track.id)}::uuid[],
        ${column((fix) => fix.atMs)}::float8[],
        ${column((fix) => fix.latitude)}::float8[],
        ${column((fix) => fix.longitude)}::float8[],
        ${column((fix) => fix.accuracyMeters ?? 'NULL')}::float8[]
      ) as given(track_id, at_ms, latitude, longitude, accuracy_meters)
      on conflict do nothing
      returning track_id, recorded_at)
    select track_id as "trackId",
      json_agg(round(date_part('epoch', recorded_at) * 1000)) as "timesMs"
    from stored group by track_id`,
  );

  return new Map(rows.map(({ trackId, timesMs }) => [trackId, new Set(timesMs)]));
}

/** Makes sure that a job will look at the track's new points, and says when. */
function promiseProcessing(
  unit: UnitOfWork,
  track: ReceivingTrack,
  now: Date,
  urgentMs = Infinity,
): Date {
  const usualMs = track.endedAt ? PROCESS_ENDED_AFTER_MS : PROCESS_OPEN_AFTER_MS;
  const dueAt = addMs(now, Math.min(usualMs, urgentMs));

  if (track.processesAt && track.processesAt > now && track.processesAt <= dueAt)
    return track.processesAt;

  unit.schedule(afterTrackJob, { trackId: track.id }, { dueAt });

  return dueAt;
}

async function storeArrivals(
  unit: UnitOfWork,
  arrivals: Arrival[],
  now: Date,
  findUrgent: FindUrgent,
): Promise<Map<string, Set<number>>> {
  const newTimes = await insertFixes(unit.db, arrivals);
  const grown = arrivals.filter(({ track }) => newTimes.has(track.id));
  const urgent = await findUrgent(unit.db, grown, now);

  const counts = grown.map(({ track }) => ({
    id: track.id,
    pointCount: track.pointCount + (newTimes.get(track.id)?.size ?? 0),
    processesAt: promiseProcessing(unit, track, now, urgent.get(track.id)),
  }));
  await writeTogether(unit.db, [updateAll(tracks, 'id', counts)]);

  return newTimes;
}

/** Stores the points of many requests in four statements, and answers each in order. */
export function storePoints(
  deps: Deps,
  uploads: Upload[],
  findUrgent: FindUrgent,
): Promise<Result<PointTally>[]> {
  const uploadsByTrack = Map.groupBy(uploads, (upload) => upload.trackId);

  return inTransaction(deps, async (unit) => {
    const now = deps.clock.now();

    // The lock keeps a point from slipping in behind its track's end. The order avoids deadlocks.
    const found = await unit.db
      .select(RECEIVING)
      .from(tracks)
      .where(anyOf(tracks.id, [...uploadsByTrack.keys()]))
      .orderBy(tracks.id)
      .for('update');

    const arrivals = found.map((track) => {
      const own = uploadsByTrack.get(track.id)?.filter(({ actor }) => actor.id === track.userId);

      return storable({ track, fixes: own?.flatMap((upload) => upload.fixes) ?? [] }, now);
    });

    const newTimes = await storeArrivals(unit, arrivals, now, findUrgent);
    const tracksById = indexBy(found, (track) => track.id);

    return uploads.map(({ actor, trackId, fixes }) => {
      const track = ownTrack(actor, tracksById.get(trackId));
      if (!track.ok) return track;

      // Each stored point is credited once, to the first request that brought it.
      const unclaimed = newTimes.get(trackId);
      const accepted = fixes.filter((fix) => unclaimed?.delete(fix.atMs)).length;

      return ok({ accepted, discarded: fixes.length - accepted });
    });
  });
}
