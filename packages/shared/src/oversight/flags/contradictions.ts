import { sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import type { TrackRow } from '../../base/db/schema/tracks.ts';
import { fixJson } from '../../field/tracks/fix-sql.ts';
import type { Fix } from '../../field/tracks/fix.ts';
import { contradicts, ROUTE_WINDOW_MS } from './movement.ts';

interface NewFixes {
  track: Pick<TrackRow, 'id' | 'userId'>;
  fixes: Fix[];
}

/**
 * The tracks on which a new fix contradicts a visit that is not yet `off_route`. An honest track
 * seldom does, so its points cost this one look and no job.
 */
export async function findContradictedTracks(db: Db, arrivals: NewFixes[]): Promise<string[]> {
  if (arrivals.length === 0) return [];

  const spans = arrivals.map(({ track, fixes }) => ({
    rep_id: track.userId,
    since: new Date(fixes.reduce((ms, fix) => Math.min(ms, fix.atMs), Infinity) - ROUTE_WINDOW_MS),
    until: new Date(fixes.reduce((ms, fix) => Math.max(ms, fix.atMs), -Infinity) + ROUTE_WINDOW_MS),
  }));

  const { rows } = await db.execute<{ repId: string; visits: Fix[] | null }>(sql`
    select span.rep_id as "repId", (
      select json_agg(${fixJson('visits', 'captured_at')}) from visits
      where rep_id = span.rep_id and captured_at between span.since and span.until
        and not flags ? 'off_route') as visits
    from json_to_recordset(${JSON.stringify(spans)})
      as span(rep_id uuid, since timestamptz, until timestamptz)`);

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
