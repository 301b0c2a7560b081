import { sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays } from '../../base/kernel/calendar.ts';
import { invalidRequest, ok, type Refusal, refuse, type Result } from '../../base/kernel/result.ts';
import {
  type ActivityQuery,
  type ActivityReport,
  type ActivityRow,
  type ActivityTotals,
  MAX_REPORT_DAYS,
  MAX_REPORT_ROWS,
} from '../../contracts/reports.ts';
import { measureStaleTracks } from '../../field/tracks/measure.ts';
import type { Actor } from '../../org/people/actor.ts';
import {
  attemptCounts,
  isTrackOf,
  type Scope,
  trackDistances,
  visitCounts,
} from './activity-sources.ts';
import { todayFor } from './today.ts';

type Counts = Omit<ActivityTotals, 'orderRate'>;
type CountedRow = Omit<ActivityRow, 'orderRate'>;

const TOO_LARGE: Refusal = {
  status: 422,
  code: 'report_too_large',
  detail: `This report has over ${MAX_REPORT_ROWS} rows. Ask for fewer days, or for one area.`,
};

function withOrderRate<Row extends Counts>(row: Row): Row & Pick<ActivityTotals, 'orderRate'> {
  return { ...row, orderRate: row.visits ? row.orders / row.visits : null };
}

function totalsOf(rows: Counts[]): ActivityTotals {
  const total = (name: keyof Counts): number => rows.reduce((sum, row) => sum + row[name], 0);

  return withOrderRate({
    visits: total('visits'),
    orders: total('orders'),
    closedShops: total('closedShops'),
    flagged: total('flagged'),
    rejected: total('rejected'),
    refusals: total('refusals'),
    excused: total('excused'),
    distanceMeters: total('distanceMeters'),
  });
}

async function countActivity(db: Db, reader: Actor, scope: Scope): Promise<CountedRow[]> {
  const sources = [visitCounts, attemptCounts, trackDistances].map((read) => read(reader, scope));

  const labelled =
    scope.groupBy === 'rep'
      ? sql`(select users.email as label, users.name, counted.*
          from counted join users on users.id = grouped_by)`
      : sql`(select grouped_by as label, null as name, * from counted)`;

  // Spreadsheets spell one area in several cases.
  const { rows } = await db.execute<CountedRow>(sql`
    with counted as (${sql.join(sources, sql` union all `)})
    select min(label collate "C") as "group", min(name) as name, day as date,
      sum(visits)::int as visits, sum(orders)::int as orders,
      sum(closed_shops)::int as "closedShops",
      sum(flagged)::int as flagged, sum(rejected)::int as rejected,
      sum(refusals)::int as refusals, sum(excused)::int as excused,
      round(sum(meters))::float8 as "distanceMeters"
    from ${labelled} labelled
    group by lower(label), day order by lower(label), day
    limit ${MAX_REPORT_ROWS + 1}`);

  return rows;
}

/** Reads only the days asked for, so its cost does not grow with history. */
export async function reportActivity(
  deps: Deps,
  reader: Actor,
  query: ActivityQuery,
): Promise<Result<ActivityReport>> {
  const to = query.to ?? (await todayFor(deps, reader));
  const from = query.from ?? to;

  if (from > to || addDays(from, MAX_REPORT_DAYS) <= to) {
    return refuse(
      invalidRequest('from', `must lie within the ${MAX_REPORT_DAYS} days that end on ${to}.`),
    );
  }

  const scope = { ...query, from, to, groupBy: query.groupBy ?? 'rep' };

  await measureStaleTracks(deps.db, isTrackOf(reader, scope));

  const rows = await countActivity(deps.db, reader, scope);
  if (rows.length > MAX_REPORT_ROWS) return refuse(TOO_LARGE);

  return ok({ from, to, data: rows.map(withOrderRate), totals: totalsOf(rows) });
}
