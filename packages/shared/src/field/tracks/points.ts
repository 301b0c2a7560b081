import { sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { anyOf, updateAll, writeTogether } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, HOUR_MS, MINUTE_MS } from '../../base/kernel/clock.ts';
import { indexBy, only, unique } from '../../base/kernel/lists.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { DropReason, PointTally, TrackPoint } from '../../contracts/tracks.ts';
import { isNullIsland } from '../../geo/distance.ts';
import { ownTrack } from '../../org/access/tracks.ts';
import type { Actor } from '../../org/people/actor.ts';
import { type Fix, latestBelievableMs } from './fix.ts';
import { holdFixes, MAX_POINTS_PER_TRACK } from './held-points.ts';
import { afterTrackJob } from './jobs.ts';
import { findOverdue, markLate } from './late.ts';
import { carryOver, nightEndOf, SHIFT } from './night.ts';
import { unpackRoutes } from './packs.ts';

/** Measuring reads the whole day, so it waits for more points: long on the road, briefly after. */
const PROCESS_OPEN_AFTER_MS = HOUR_MS;
const PROCESS_ENDED_AFTER_MS = MINUTE_MS;

/** A tracker's point that is fresher than this came from a phone with no resumption waiting. */
const LIVE_MS = 5 * MINUTE_MS;

export interface Upload {
  actor: Actor;
  trackId: string;
  fixes: Fix[];
  /** From an app that records whether or not the route is on. */
  isFromTracker?: boolean;
}

const { ownerIds, pointCount, processesAt, isPacked } = tracks;
const RECEIVING = { ...SHIFT, ownerIds, pointCount, processesAt, isPacked };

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

function reasonToDrop(track: ReceivingTrack, fix: Fix, now: Date): DropReason | undefined {
  if (isNullIsland(fix)) return 'no_position';
  if (fix.atMs > latestBelievableMs(now)) return 'in_future';
  if (fix.atMs < track.startedAt.getTime()) return 'before_start';

  return fix.atMs > (track.endedAt ?? track.dayEndsAt).getTime() ? 'after_end' : undefined;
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
  const overdue = await findOverdue(
    unit.db,
    arrivals.map(({ track }) => track),
    now,
  );
  const packed = arrivals
    .filter(({ track, fixes }) => track.isPacked && fixes.length > 0)
    .map(({ track }) => track);

  await unpackRoutes(
    unit.db,
    packed.map(({ id }) => id),
  );

  const newTimes = await insertFixes(unit.db, arrivals);

  // One that got only repeats has no other job to pack it again.
  for (const track of packed.filter(({ id }) => !newTimes.has(id)))
    promiseProcessing(unit, track, now);

  const grown = arrivals.filter(({ track }) => newTimes.has(track.id));
  const urgent = await findUrgent(unit.db, grown, now);

  const counts = grown.map(({ track }) => ({
    id: track.id,
    pointCount: track.pointCount + (newTimes.get(track.id)?.size ?? 0),
    processesAt: promiseProcessing(unit, track, now, urgent.get(track.id)),
  }));
  await writeTogether(unit.db, [updateAll(tracks, 'id', counts)]);
  await markLate(
    unit.db,
    overdue.filter((id) => newTimes.has(id)),
  );

  return newTimes;
}

/** The lock keeps a point from slipping in behind its track's end. The order avoids deadlocks. */
function lockTracks(db: Db, ids: string[]): Promise<ReceivingTrack[]> {
  return db
    .select(RECEIVING)
    .from(tracks)
    .where(anyOf(tracks.id, ids))
    .orderBy(tracks.date, tracks.id)
    .for('update');
}

/** By the track that each fix goes to: its upload's, or the next day's once a night shift is past midnight. */
async function sortByTrack(
  unit: UnitOfWork,
  uploads: Upload[],
  tracksById: Map<string, ReceivingTrack>,
  now: Date,
): Promise<Map<ReceivingTrack, Fix[]>> {
  const sorted = new Map<ReceivingTrack, Fix[]>();

  function assign(track: ReceivingTrack, fixes: Fix[]): void {
    if (fixes.length > 0) sorted.set(track, (sorted.get(track) ?? []).concat(fixes));
  }

  for (const { actor, trackId, fixes } of uploads) {
    const track = tracksById.get(trackId);
    if (track?.userId !== actor.id) continue;

    const isPastMidnight = (fix: Fix): boolean =>
      fix.atMs > track.dayEndsAt.getTime() && reasonToDrop(track, fix, now) === 'after_end';
    const nightEnd = fixes.some(isPastMidnight) && nightEndOf(track, await readSettings(unit.db));
    const isOfNight = (fix: Fix): boolean =>
      !!nightEnd && isPastMidnight(fix) && fix.atMs <= nightEnd.getTime();

    assign(
      track,
      fixes.filter((fix) => !isOfNight(fix)),
    );
    if (!fixes.some(isOfNight)) continue;

    const locked = only(await lockTracks(unit.db, [await carryOver(unit, track, now)]));
    const next = Object.assign(tracksById.get(locked.id) ?? {}, locked);

    tracksById.set(next.id, next);
    assign(next, fixes.filter(isOfNight));
  }

  return sorted;
}

function tallyOf(outcomes: (DropReason | 'stored')[]): PointTally {
  const dropped = outcomes.filter((outcome) => outcome !== 'stored');
  const byReason = Map.groupBy(dropped, (reason) => reason);

  return {
    accepted: outcomes.length - dropped.length,
    discarded: dropped.length,
    reasons: [...byReason].map(([reason, { length }]) => ({ reason, count: length })),
  };
}

/** Stores the points of many requests, as a rule in four statements, and answers each in order. */
export function storePoints(
  deps: Deps,
  uploads: Upload[],
  findUrgent: FindUrgent,
): Promise<Result<PointTally>[]> {
  return inTransaction(deps, async (unit) => {
    const now = deps.clock.now();
    const found = await lockTracks(unit.db, unique(uploads.map(({ trackId }) => trackId)));
    const tracksById = indexBy(found, (track) => track.id);

    const fromTrackers = uploads.flatMap((upload) => (upload.isFromTracker ? upload.fixes : []));
    const live = new Set(fromTrackers.filter((fix) => fix.atMs > now.getTime() - LIVE_MS));
    const outcomes = new Map<Fix, DropReason | 'stored'>();
    const arrivals: Arrival[] = [];

    for (const [track, fixes] of await sortByTrack(unit, uploads, tracksById, now)) {
      const storable: Fix[] = [];
      const held: Fix[] = [];

      for (const fix of fixes) {
        const isFull = track.pointCount + storable.length >= MAX_POINTS_PER_TRACK;
        const reason = reasonToDrop(track, fix, now) ?? (isFull ? 'track_full' : undefined);

        if (reason) outcomes.set(fix, reason);
        else storable.push(fix);

        if (reason === 'after_end' && fix.atMs <= track.dayEndsAt.getTime() && !live.has(fix))
          held.push(fix);
      }

      if (held.length > 0) await holdFixes(unit.db, track.id, held);
      arrivals.push({ track, fixes: storable });
    }

    const newTimes = await storeArrivals(unit, arrivals, now, findUrgent);

    // Each stored point is credited once, to the first request that brought it.
    for (const { track, fixes } of arrivals) {
      for (const fix of fixes)
        if (newTimes.get(track.id)?.delete(fix.atMs)) outcomes.set(fix, 'stored');
    }

    return uploads.map(({ actor, trackId, fixes }) => {
      const track = ownTrack(actor, tracksById.get(trackId));

      return track.ok ? ok(tallyOf(fixes.map((fix) => outcomes.get(fix) ?? 'repeated'))) : track;
    });
  });
}
