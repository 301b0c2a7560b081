import { sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { epochMs, queryRows } from '../../base/db/rows.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { Nullable } from '../../contracts/primitives.ts';
import type { Fix } from '../../field/tracks/fix.ts';

export interface Span {
  userId: string;
  fromMs: number;
  toMs: number;
}

const Numbers = Type.Array(Type.Number());

/** Columns and not objects, which would make a day's thousands of points several times as large. */
const Points = Type.Object({
  position: Type.Integer(),
  latitudes: Numbers,
  longitudes: Numbers,
  accuracies: Type.Array(Nullable(Type.Number())),
  timesMs: Numbers,
});

/** For each span, all points of that person's tracks that reach into it, in time order. */
export async function readRoutes(db: Db, spans: Span[]): Promise<Fix[][]> {
  if (spans.length === 0) return [];

  const given = spans.map(({ userId, fromMs, toMs }, position) => ({
    position,
    user_id: userId,
    since: new Date(fromMs),
    until: new Date(toMs),
  }));

  // Compared as a pair, so that stale statistics cannot send it through everyone's tracks of a date.
  const rows = await queryRows(
    db,
    Points,
    sql`select span.position, points.*
    from json_to_recordset(${JSON.stringify(given)})
      as span (position int, user_id uuid, since timestamptz, until timestamptz),
    lateral (
      select json_agg(latitude) as latitudes, json_agg(longitude) as longitudes,
        json_agg(accuracy_meters) as accuracies, json_agg(${epochMs(sql`recorded_at`)}) as "timesMs"
      from route_points
      where track_id = any(array(
        select id from tracks
        where user_id = span.user_id
          and (user_id, date) >= (span.user_id, span.since::date - 2)
          and (user_id, date) <= (span.user_id, span.until::date + 1)
          and day_starts_at <= span.until and day_ends_at >= span.since))
      having count(*) > 0) points`,
  );

  const byPosition = indexBy(rows, ({ position }) => position);

  return spans.map((_span, position) => {
    const points = byPosition.get(position);

    return (points?.timesMs ?? [])
      .map((atMs, index) => ({
        atMs,
        latitude: points?.latitudes[index] ?? 0,
        longitude: points?.longitudes[index] ?? 0,
        accuracyMeters: points?.accuracies[index] ?? null,
      }))
      .sort((one, other) => one.atMs - other.atMs);
  });
}
