import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { epochMs } from '../../base/db/rows.ts';
import { trackPoints, type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import type { Fix } from './fix.ts';
import { traceRoute } from './route.ts';

/** How many tracks one list or report brings up to date. The worker does the rest. */
const MAX_MEASURED_ON_READ = 25;

/** In time order. */
export function readFixes(db: Db, trackId: string): Promise<Fix[]> {
  const { latitude, longitude, accuracyMeters, recordedAt } = trackPoints;
  const atMs = epochMs(recordedAt);

  return db
    .select({ latitude, longitude, accuracyMeters, atMs })
    .from(trackPoints)
    .where(eq(trackPoints.trackId, trackId))
    .orderBy(recordedAt);
}

/** Brings the stored distances up to date, and gives the track with them. */
export async function measureTrack(db: Db, track: TrackRow): Promise<TrackRow> {
  if (track.measuredPointCount === track.pointCount) return track;

  const { distanceMeters, rawDistanceMeters } = traceRoute(await readFixes(db, track.id));
  const measured = { distanceMeters, rawDistanceMeters, measuredPointCount: track.pointCount };

  await db.update(tracks).set(measured).where(eq(tracks.id, track.id));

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
