import { sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { routePoints, tracks } from '../../base/db/schema/tracks.ts';
import { addMs } from '../../base/kernel/clock.ts';
import type { VisitRules } from '../../contracts/visits.ts';
import { LONGEST_STAND_IN_MS } from '../../geo/stand-in-window.ts';
import { FixJson, fixJson } from '../tracks/fix-sql.ts';
import type { Fix as RoutePoint } from '../tracks/fix.ts';
import type { Submission } from './submission.ts';
import { captureTimes, checkCaptureTime } from './time-rules.ts';

const Found = Type.Object({ index: Type.Integer(), points: Type.Array(FixJson) });

/** For each submission with a coarse fix, its rep's points from about then. Others cost no query. */
export async function readNearbyRoutes(
  db: Db,
  submissions: Submission[],
  rules: VisitRules,
  now: Date,
): Promise<Map<Submission, RoutePoint[]>> {
  const spans = submissions.flatMap((submission, index) =>
    submission.fix.accuracyMeters <= rules.maxAccuracyMeters
      ? []
      : captureTimes(submission, now)
          .filter((time) => !checkCaptureTime(time, rules, now))
          .map((time) => ({
            index,
            rep_id: submission.rep.id,
            since: addMs(time, -LONGEST_STAND_IN_MS),
            until: addMs(time, LONGEST_STAND_IN_MS),
          })),
  );

  if (spans.length === 0) return new Map();

  // A track's date is local, so it is within a day or so of any other zone's.
  const found = await queryRows(
    db,
    Found,
    sql`
    select index, json_agg(${fixJson('point', 'recorded_at')}) as points
    from (
      select distinct span.index, point.*
      from json_to_recordset(${JSON.stringify(spans)})
        as span(index int, rep_id uuid, since timestamptz, until timestamptz)
      join ${tracks} track on track.user_id = span.rep_id
        and track.date between span.since::date - 2 and span.until::date + 2
      cross join lateral (
        select recorded_at, latitude, longitude, accuracy_meters from ${routePoints}
        where track_id = track.id and recorded_at between span.since and span.until
        offset 0) point
    ) point
    group by index`,
  );

  return new Map(found.map(({ index, points }) => [submissions[index] as Submission, points]));
}
