import type { Db } from '../../base/db/database.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays } from '../../base/kernel/calendar.ts';
import { only } from '../../base/kernel/lists.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import {
  type ActivityQuery,
  type ActivityReport,
  type ActivityRow,
  type ActivityTotals,
  MAX_REPORT_DAYS,
  MAX_REPORT_ROWS,
} from '../../contracts/reports.ts';
import { measureStaleTracks } from '../../field/tracks/measure.ts';
import { AREA_LEVELS, type AreaLevel } from '../../org/areas/paths.ts';
import type { Actor } from '../../org/people/actor.ts';
import { Names, readNames } from '../../org/people/names.ts';
import type { Scope } from './activity-groups.ts';
import {
  countAttempts,
  type Counted,
  type Counts,
  countVisits,
  isTrackOf,
  sumDistances,
} from './activity-sources.ts';
import { todayFor } from './today.ts';

function totalsOf(shares: Partial<Counts>[]): ActivityTotals {
  const total = (name: keyof Counts): number =>
    shares.reduce((sum, share) => sum + (share[name] ?? 0), 0);
  const [visits, orders] = [total('visits'), total('orders')];

  return {
    visits,
    orders,
    orderRate: visits ? orders / visits : null,
    closedShops: total('closedShops'),
    flagged: total('flagged'),
    rejected: total('rejected'),
    refusals: total('refusals'),
    excused: total('excused'),
    distanceMeters: Math.round(total('distanceMeters')),
  };
}

function rowOf(shares: Counted[], { groupBy }: Scope, names: Names): ActivityRow {
  const { id, date } = only(shares).group;
  const nameAt = (level: AreaLevel): string | null =>
    shares.flatMap(({ group }) => group[level] ?? []).sort()[0] ?? null;

  const rep = groupBy === 'rep' ? names.ofAny(id) : null;
  const level = AREA_LEVELS.find((each) => each === groupBy);

  return {
    group: level ? nameAt(level) : (rep?.email ?? null),
    name: rep?.name ?? null,
    date,
    ...totalsOf(shares),
    zone: nameAt('zone'),
    region: nameAt('region'),
  };
}

/** By group, then by the areas above it, then by day. What has no name comes last. */
function inOrder(one: ActivityRow, other: ActivityRow): number {
  for (const key of ['group', 'zone', 'region', 'date'] as const) {
    const [first, second] = [one[key]?.toLowerCase(), other[key]?.toLowerCase()];

    if (first !== second)
      return second === undefined || (first !== undefined && first < second) ? -1 : 1;
  }

  return 0;
}

async function countActivity(db: Db, reader: Actor, scope: Scope): Promise<ActivityRow[]> {
  const sources = [countVisits, countAttempts, sumDistances];
  const shares = (await Promise.all(sources.map((read) => read(db, reader, scope)))).flat();
  const names = await readNames(
    db,
    scope.groupBy === 'rep' ? shares.map(({ group }) => group.id) : [],
  );

  return [...Map.groupBy(shares, ({ group }) => `${group.id} ${group.date}`).values()]
    .map((ofGroup) => rowOf(ofGroup, scope, names))
    .sort(inOrder);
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
      refusalFor('invalid_request.period_too_long', {
        field: 'from',
        maxDays: MAX_REPORT_DAYS,
        to,
      }),
    );
  }

  const scope = { ...query, from, to, groupBy: query.groupBy ?? 'rep' };

  await measureStaleTracks(deps.db, isTrackOf(reader, scope));

  const rows = await countActivity(deps.db, reader, scope);
  if (rows.length > MAX_REPORT_ROWS)
    return refuse(refusalFor('report_too_large', { maxRows: MAX_REPORT_ROWS }));

  return ok({ from, to, data: rows, totals: totalsOf(rows) });
}
