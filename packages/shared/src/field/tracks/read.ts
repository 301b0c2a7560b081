import { and, between, eq, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { textIn } from '../../base/db/rows.ts';
import { type TrackRow, tracks } from '../../base/db/schema/tracks.ts';
import { VISIT, visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import type { Track, TrackVisit } from '../../contracts/tracks.ts';
import { flagsSeenBy } from '../../org/access/spot-checks.ts';
import { mayReadTrack } from '../../org/access/tracks.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { readNames } from '../../org/people/names.ts';
import type { Fix } from './fix.ts';
import { isLate, traceTrack } from './measure.ts';
import { peopleOnTrack, presentHeading, presentPlace, presentStop } from './present.ts';

/** A track's summary, and the line to draw it by. */
export interface DrawnTrack {
  track: Track;
  line: Fix[];
}

export async function findTrack(db: Db, matches: SQL | undefined): Promise<TrackRow | undefined> {
  const [track] = await db.select().from(tracks).where(matches);

  return track;
}

/** Everything that its user captured on the track's day, be it before the start or after the end. */
export function isVisitOfDay(track: TrackRow): SQL | undefined {
  return and(
    eq(visits.repId, track.userId),
    between(visits.capturedAt, track.dayStartsAt, track.dayEndsAt),
  );
}

async function readVisitsOfDay(db: Db, track: TrackRow, reader?: Actor): Promise<TrackVisit[]> {
  const { id: visitId, retailerId, capturedAt, latitude, longitude } = visits;
  const flags = reader ? flagsSeenBy(reader).mapWith(visits.flags) : visits.flags;
  const retailerName = textIn(VISIT.retailer, 'name');

  const rows = await db
    .select({ visitId, retailerId, retailerName, capturedAt, latitude, longitude, flags })
    .from(visits)
    .where(and(isVisitOfDay(track), reader && mayRead(reader, visits)))
    .orderBy(capturedAt, visitId);

  return rows.map((row) => ({
    ...row,
    capturedAt: row.capturedAt.toISOString(),
    flags: Object.keys(row.flags),
  }));
}

/**
 * Traces the route afresh, so an open track is summarised as exactly as an ended one.
 * With a `reader`, it shows only the visits that they may read.
 */
export async function drawTrack(
  db: Db,
  found: TrackRow,
  now: Date,
  reader?: Actor,
): Promise<DrawnTrack> {
  const route = await traceTrack(db, found);
  const { distanceMeters, rawDistanceMeters } = route;

  const track = {
    ...presentHeading(found, await readNames(db, peopleOnTrack(found)), now),
    distanceMeters,
    rawDistanceMeters,
    countedMeters: isLate(found) ? found.distanceMeters : distanceMeters,
    start: route.start && presentPlace(route.start),
    end: route.end && presentPlace(route.end),
    stops: route.stops.map(presentStop),
    visits: await readVisitsOfDay(db, found, reader),
  };

  return { track, line: route.line };
}

export async function readDrawnTrack(
  deps: Deps,
  actor: Actor,
  id: string,
): Promise<Result<DrawnTrack>> {
  const found = await findTrack(deps.db, and(eq(tracks.id, id), mayReadTrack(actor)));

  return found
    ? ok(await drawTrack(deps.db, found, deps.clock.now(), actor))
    : refuse(notFound('track'));
}

export async function readTrack(deps: Deps, actor: Actor, id: string): Promise<Result<Track>> {
  const drawn = await readDrawnTrack(deps, actor, id);

  return drawn.ok ? ok(drawn.value.track) : drawn;
}
