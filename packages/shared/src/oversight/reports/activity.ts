import type { Db } from '../../base/db/database.ts';
import type { Deps } from '../../base/deps.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import {
  type ActivityQuery,
  type ActivityReport,
  type ActivityRow,
  type ActivityTotals,
  MAX_REPORT_ROWS,
} from '../../contracts/reports.ts';
import { measureStaleTracks } from '../../field/tracks/measure.ts';
import type { Actor } from '../../org/people/actor.ts';
import type { Scope } from './activity-groups.ts';
import {
  countAttempts,
  type Counts,
  countVisits,
  isTrackOf,
  sumDistances,
} from './activity-sources.ts';
import { labelGroups } from './labels.ts';
import { periodOf } from './period.ts';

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
    verified: total('verified'),
    photoProved: total('photoProved'),
  };
}

async function countActivity(db: Db, reader: Actor, scope: Scope): Promise<ActivityRow[]> {
  const sources = [countVisits, countAttempts, sumDistances];
  const counted = (await Promise.all(sources.map((read) => read(db, reader, scope)))).flat();
  const groups = await labelGroups(db, scope, counted);

  return groups.map(({ label, shares }) => ({ ...label, ...totalsOf(shares) }));
}

/** Reads only the days asked for, so its cost does not grow with history. */
export async function reportActivity(
  deps: Deps,
  reader: Actor,
  query: ActivityQuery,
): Promise<Result<ActivityReport>> {
  const period = await periodOf(deps, reader, query);
  if (!period.ok) return period;

  const scope = { ...query, ...period.value, groupBy: query.groupBy ?? 'rep' };

  await measureStaleTracks(deps.db, isTrackOf(reader, scope));

  const rows = await countActivity(deps.db, reader, scope);
  if (rows.length > MAX_REPORT_ROWS)
    return refuse(refusalFor('report_too_large', { maxRows: MAX_REPORT_ROWS }));

  return ok({ ...period.value, data: rows, totals: totalsOf(rows) });
}
