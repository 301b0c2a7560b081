import { and, between, eq, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import type { Track, TrackVisit } from '../../contracts/tracks.ts';
import { mayReadTrack } from '../../org/access/tracks.ts';
import type { Actor } from '../../org/people/actor.ts';
import type { Fix } from './fix.ts';
import { readFixes } from './measure.ts';
import { presentHeading, presentPlace, presentStop, type TrackWithUser } from './present.ts';
import { traceRoute } from './route.ts';

/** A track's summary, and the line to draw it by. */
export interface DrawnTrack {
  track: Track;
  line: Fix[];
}

export const TRACK_WITH_USER = { track: tracks, user: { email: users.email, name: users.name } };

export async function findTrack(
  db: Db,
  matches: SQL | undefined,
): Promise<TrackWithUser | undefined> {
  const [found] = await db
    .select(TRACK_WITH_USER)
    .from(tracks)
    .innerJoin(users, eq(users.id, tracks.userId))
    .where(matches);

  return found;
}

/** Everything that its user captured on the track's day, be it before the start or after the end. */
export function isVisitOfDay(track: TrackRow): SQL | undefined {
  return and(
    eq(visits.repId, track.userId),
    between(visits.capturedAt, track.dayStartsAt, track.dayEndsAt),
  );
}

async function readVisitsOfDay(db: Db, track: TrackRow): Promise<TrackVisit[]> {
  const { id: visitId, retailerId, capturedAt, latitude, longitude, flags } = visits;
  const retailerName = sql<string>`${visits.retailer} ->> 'name'`;

  const rows = await db
    .select({ visitId, retailerId, retailerName, capturedAt, latitude, longitude, flags })
    .from(visits)
    .where(isVisitOfDay(track))
    .orderBy(capturedAt, visitId);

  return rows.map((row) => ({
    ...row,
    capturedAt: row.capturedAt.toISOString(),
    flags: Object.keys(row.flags),
  }));
}

/** Traces the route afresh, so an open track is summarised as exactly as an ended one. */
export async function drawTrack(db: Db, found: TrackWithUser, now: Date): Promise<DrawnTrack> {
  const fixes = await readFixes(db, found.track.id);
  const route = traceRoute(fixes);

  // Once retention has removed the points, the stored distances are all that is left.
  const { distanceMeters, rawDistanceMeters } =
    fixes.length < found.track.pointCount ? found.track : route;

  const track = {
    ...presentHeading(found, now),
    distanceMeters,
    rawDistanceMeters,
    start: route.start && presentPlace(route.start),
    end: route.end && presentPlace(route.end),
    stops: route.stops.map(presentStop),
    visits: await readVisitsOfDay(db, found.track),
  };

  return { track, line: route.line };
}

export async function readDrawnTrack(
  deps: Deps,
  actor: Actor,
  id: string,
): Promise<Result<DrawnTrack>> {
  const found = await findTrack(deps.db, and(eq(tracks.id, id), mayReadTrack(actor)));

  return found ? ok(await drawTrack(deps.db, found, deps.clock.now())) : refuse(notFound('track'));
}

export async function readTrack(deps: Deps, actor: Actor, id: string): Promise<Result<Track>> {
  const drawn = await readDrawnTrack(deps, actor, id);

  return drawn.ok ? ok(drawn.value.track) : drawn;
}
