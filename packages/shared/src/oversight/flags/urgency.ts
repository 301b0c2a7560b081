import { sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { addMs, MINUTE_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import { ROUTE_FLAGS } from '../../contracts/flags.ts';
import { Nullable } from '../../contracts/primitives.ts';
import { FixJson, fixJson } from '../../field/tracks/fix-sql.ts';
import type { Fix } from '../../field/tracks/fix.ts';
import type { Arrival } from '../../field/tracks/points.ts';
import { contradicts, ROUTE_WINDOW_MS } from './rules/movement.ts';

/** Older than this, a point was held back, and may bear on any visit of its day. */
const LIVE_MS = 2 * MINUTE_MS;

/** For this long after a visit, new points can still show that the rep never stopped. */
const LEAVING_MS = 5 * MINUTE_MS;

/** Long enough to gather a tracker's next few points, and still flag within a minute. */
const GATHER_MS = 40 * SECOND_MS;

const NearVisit = Type.Object({ fix: FixJson, isFlagged: Type.Boolean() });
type NearVisit = Static<typeof NearVisit>;

const VisitsOfTrack = Type.Object({
  trackId: Type.String(),
  visits: Nullable(Type.Array(NearVisit)),
});

function patienceMs(visits: NearVisit[], fixes: Fix[], now: Date): number | undefined {
  const isBacklog = fixes.some((fix) => fix.atMs < now.getTime() - LIVE_MS);
  const isAtOdds = visits.some(
    (visit) => visit.isFlagged || fixes.some((fix) => contradicts(visit.fix, fix)),
  );

  if (isBacklog || isAtOdds) return 0;

  return visits.some((visit) => visit.fix.atMs > now.getTime() - LEAVING_MS)
    ? GATHER_MS
    : undefined;
}

/**
 * How soon each track's day must be judged again. Most points come live, between the visits of an
 * honest day, and cost this one look and no job.
 */
export async function findUrgentTracks(
  db: Db,
  arrivals: Arrival[],
  now: Date,
): Promise<Map<string, number>> {
  if (arrivals.length === 0) return new Map();

  const spans = arrivals.map(({ track }) => ({
    track_id: track.id,
    rep_id: track.userId,
    since: addMs(track.startedAt, -ROUTE_WINDOW_MS),
    until: addMs(track.dayEndsAt, ROUTE_WINDOW_MS),
  }));

  const rows = await queryRows(
    db,
    VisitsOfTrack,
    sql`select span.track_id as "trackId", (
      select json_agg(json_build_object(
        'fix', ${fixJson('visits', 'captured_at')},
        'isFlagged', flags ?| ${sql.param(ROUTE_FLAGS)}::text[]))
      from visits
      where rep_id = span.rep_id and captured_at between span.since and span.until) as visits
    from json_to_recordset(${JSON.stringify(spans)})
      as span(track_id uuid, rep_id uuid, since timestamptz, until timestamptz)`,
  );

  const visitsByTrack = new Map(rows.map(({ trackId, visits }) => [trackId, visits]));

  return new Map(
    arrivals.flatMap(({ track, fixes }) => {
      const visits = visitsByTrack.get(track.id);
      const ms = visits ? patienceMs(visits, fixes, now) : undefined;

      return ms === undefined ? [] : [[track.id, ms] as const];
    }),
  );
}
