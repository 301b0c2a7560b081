import { and, desc, eq, isNull, lt, or, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { epochMs } from '../../base/db/rows.ts';
import { routePoints, type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { addDays } from '../../base/kernel/calendar.ts';
import type { Fix } from './fix.ts';
import { type Route, traceRoute } from './route.ts';

/** How many tracks one list or report brings up to date. The worker does the rest. */
const MAX_MEASURED_ON_READ = 25;

/** In time order. */
export function readFixes(db: Db, trackId: string): Promise<Fix[]> {
  const { latitude, longitude, accuracyMeters, recordedAt } = routePoints;
  const atMs = epochMs(recordedAt);

  return db
    .select({ latitude, longitude, accuracyMeters, atMs })
    .from(routePoints)
    .where(eq(routePoints.trackId, trackId))
    .orderBy(recordedAt);
}

export function isLate(track: TrackRow): boolean {
  return track.lateDistanceMeters !== null;
}

/** As last measured, late points included. */
export function distancesOf(track: TrackRow): Pick<Route, 'distanceMeters' | 'rawDistanceMeters'> {
  return {
    distanceMeters: track.lateDistanceMeters ?? track.distanceMeters,
    rawDistanceMeters: track.lateRawDistanceMeters ?? track.rawDistanceMeters,
  };
}

/** The last fix before midnight of a shift that carries on, so that the step across it counts. */
async function readLeadIn(db: Db, track: TrackRow): Promise<Fix[]> {
  if (track.startedBy !== 'night') return [];

  const { latitude, longitude, accuracyMeters, recordedAt } = routePoints;
  const dayBefore = and(eq(tracks.userId, track.userId), eq(tracks.date, addDays(track.date, -1)));
  const wasOn = or(isNull(tracks.endedAt), eq(tracks.endedAt, tracks.dayEndsAt));
  const before = db.select({ id: tracks.id }).from(tracks).where(and(dayBefore, wasOn));

  return db
    .select({ latitude, longitude, accuracyMeters, atMs: epochMs(recordedAt) })
    .from(routePoints)
    .where(and(eq(routePoints.trackId, before), lt(recordedAt, track.dayStartsAt)))
    .orderBy(desc(recordedAt))
    .limit(1);
}

export async function traceTrack(db: Db, track: TrackRow): Promise<Route> {
  const fixes = await readFixes(db, track.id);
  const leadIn = fixes.length > 0 ? await readLeadIn(db, track) : [];
  const route = traceRoute([...leadIn, ...fixes]);

  // Once retention has removed points, the stored distances are all that is left of them.
  return fixes.length < track.pointCount ? { ...route, ...distancesOf(track) } : route;
}

/** Brings the stored distances up to date, and gives the track with them. */
export async function measureTrack(db: Db, track: TrackRow): Promise<TrackRow> {
  if (track.measuredPointCount === track.pointCount) return track;

  const { distanceMeters, rawDistanceMeters } = await traceTrack(db, track);
  const distances = isLate(track)
    ? { lateDistanceMeters: distanceMeters, lateRawDistanceMeters: rawDistanceMeters }
    : { distanceMeters, rawDistanceMeters };
  const measured = { ...distances, measuredPointCount: track.pointCount };

  // A track that has turned late meanwhile keeps the figure that it had then.
  const isAsRead = isLate(track) ? undefined : isNull(tracks.lateDistanceMeters);
  await db
    .update(tracks)
    .set(measured)
    .where(and(eq(tracks.id, track.id), isAsRead));

  return { ...track, ...measured };
}

/** Measures the matching tracks that lag furthest, so that a team's figures are current. */
export async function measureStaleTracks(db: Db, matches: SQL | undefined): Promise<void> {
  const stale = await db
    .select()
    .from(tracks)
    .where(and(matches, sql`${tracks.measuredPointCount} is distinct from ${tracks.pointCount}`))
    .orderBy(sql`${tracks.pointCount} - ${tracks.measuredPointCount} desc`)
    .limit(MAX_MEASURED_ON_READ);

  for (const track of stale) await measureTrack(db, track);
}
