import { sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { Nullable } from '../../contracts/primitives.ts';
import { fixJson, FixJson } from '../../field/tracks/fix-sql.ts';
import type { Arrival } from '../../field/tracks/points.ts';
import { contradicts, ROUTE_WINDOW_MS } from './movement.ts';

const VisitsOfRep = Type.Object({ repId: Type.String(), visits: Nullable(Type.Array(FixJson)) });

/**
 * The tracks on which a new fix contradicts a visit that is not yet `off_route`. An honest track
 * seldom does, so its points cost this one look and no job.
 */
export async function findContradictedTracks(db: Db, arrivals: Arrival[]): Promise<string[]> {
  if (arrivals.length === 0) return [];

  const spans = arrivals.map(({ track, fixes }) => ({
    rep_id: track.userId,
    since: new Date(fixes.reduce((ms, fix) => Math.min(ms, fix.atMs), Infinity) - ROUTE_WINDOW_MS),
    until: new Date(fixes.reduce((ms, fix) => Math.max(ms, fix.atMs), -Infinity) + ROUTE_WINDOW_MS),
  }));

  const rows = await queryRows(
    db,
    VisitsOfRep,
    sql`
    select span.rep_id as "repId", (
      select json_agg(${fixJson('visits', 'captured_at')}) from visits
      where rep_id = span.rep_id and captured_at between span.since and span.until
        and not flags ? 'off_route') as visits
    from json_to_recordset(${JSON.stringify(spans)})
      as span(rep_id uuid, since timestamptz, until timestamptz)`,
  );

  const byRep = Map.groupBy(rows, (row) => row.repId);

  return arrivals
    .filter(({ track, fixes }) =>
      byRep
        .get(track.userId)
        ?.flatMap((row) => row.visits ?? [])
        .some((visit) => fixes.some((fix) => contradicts(visit, fix))),
    )
    .map(({ track }) => track.id);
}
