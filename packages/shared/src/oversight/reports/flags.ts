import { and, count, eq, not, sql, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { countWhere, typed } from '../../base/db/rows.ts';
import { areas } from '../../base/db/schema/areas.ts';
import { storeVersions, visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { FLAG_NAMES } from '../../contracts/flags.ts';
import {
  type FlagFigures,
  type FlagReport,
  type FlagReportQuery,
  MAX_REPORT_ROWS,
} from '../../contracts/reports.ts';
import { FlagName } from '../../contracts/reviews.ts';
import type { ReviewStatus } from '../../contracts/visits.ts';
import { submissionFilters } from '../../field/visits/filters.ts';
import { flagsSeenBy, hasReviewSeenBy } from '../../org/access/spot-checks.ts';
import type { Actor } from '../../org/people/actor.ts';
import { type Group, groupsOf, type Scope } from './activity-groups.ts';
import { readIsVisitOf, submissionColumns } from './activity-sources.ts';
import { isGrouped, labelGroupsIfAsked } from './labels.ts';
import { periodOf } from './period.ts';

type Counts = Omit<FlagFigures, 'rejectedShare'>;
type Counted = Counts & { group: Group; flag: FlagName };

/** Each flag that a visit has, or once had. */
const EVER_RAISED = sql`(select jsonb_object_keys(${visits.flags}) as flag
  union select change ->> 'flag' from jsonb_array_elements(${visits.flagHistory}) change) raised`;

async function countFlags(db: Db, reader: Actor, scope: Scope): Promise<Counted[]> {
  const { group, keys } = groupsOf(scope, submissionColumns(visits));
  const flag = sql`raised.flag`;
  const stands = sql`(${visits.flags} ? ${flag})`;
  const standing = (status: ReviewStatus): SQL<number> =>
    countWhere(and(stands, hasReviewSeenBy(reader, status)));

  return db
    .select({
      group,
      flag: typed(FlagName, flag),
      raised: count(),
      pending: standing('pending'),
      approved: standing('approved'),
      rejected: standing('rejected'),
      withdrawn: countWhere(not(stands)),
    })
    .from(visits)
    .innerJoinLateral(EVER_RAISED, sql`true`)
    .leftJoin(areas, eq(areas.id, visits.areaId))
    .leftJoin(storeVersions, eq(storeVersions.id, visits.storeVersionId))
    .where(
      and(
        await readIsVisitOf(db, reader, scope),
        sql`(${visits.flags} <> '{}' or ${visits.flagHistory} is not null)`,
        submissionFilters(visits, scope),
        sql`(${flag} <> 'store_denied' or ${flagsSeenBy(reader)} ? ${flag})`,
      ),
    )
    .groupBy(...keys, flag)
    .limit(MAX_REPORT_ROWS + 1);
}

function figuresOf(shares: Counts[]): FlagFigures {
  const total = (name: keyof Counts): number => shares.reduce((sum, each) => sum + each[name], 0);
  const [approved, rejected] = [total('approved'), total('rejected')];

  return {
    raised: total('raised'),
    pending: total('pending'),
    approved,
    rejected,
    withdrawn: total('withdrawn'),
    rejectedShare: approved + rejected > 0 ? rejected / (approved + rejected) : null,
  };
}

/** For each flag, what became of the visits that it was raised on. */
export async function reportFlags(
  deps: Deps,
  reader: Actor,
  query: FlagReportQuery,
): Promise<Result<FlagReport>> {
  const period = await periodOf(deps, reader, query);
  if (!period.ok) return period;

  const scope = { ...query, ...period.value };
  const counted = await countFlags(deps.db, reader, scope);

  if (counted.length > MAX_REPORT_ROWS)
    return refuse(refusalFor('report_too_large', { maxRows: MAX_REPORT_ROWS }));

  const groups = await labelGroupsIfAsked(deps.db, scope, counted);

  const rows = groups.flatMap(({ label, shares }) =>
    FLAG_NAMES.map((flag) => ({
      flag,
      ...figuresOf(shares.filter((share) => share.flag === flag)),
      ...label,
    })).filter(({ raised }) => raised > 0 || !isGrouped(scope)),
  );

  return ok({ ...period.value, data: rows });
}
