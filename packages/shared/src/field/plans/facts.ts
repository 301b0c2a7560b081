import { and, between, eq, gte, isNotNull, isNull, lte, or, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import {
  daysOff,
  type DaysOffRow,
  planDays,
  type PlanRuleRow,
  planRules,
} from '../../base/db/schema/plans.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { anyOf, rowsOf } from '../../base/db/sets.ts';
import { datesBetween } from '../../base/kernel/calendar.ts';
import { indexBy, only, unique } from '../../base/kernel/lists.ts';
import { isLive } from '../../directory/retailers/find.ts';
import { AREA_LEVELS } from '../../org/areas/paths.ts';
import type { PlanFacts } from './planner.ts';
import { fallsOn, lastsUntil } from './schedule.ts';

export interface Period {
  from: string;
  to: string;
}

/** These people, and everyone whose calls may come to them. */
function withAbsentees(repIds: string[], leaves: DaysOffRow[]): string[] {
  const reached = new Set(repIds);
  const byStandIn = Map.groupBy(leaves, ({ standInId }) => standInId);

  for (const id of reached) {
    for (const { repId } of byStandIn.get(id) ?? []) reached.add(repId ?? id);
  }

  return [...reached];
}

/** All that decides these people's plans in a period. `amend` gives the rules as they would be. */
export async function readPlanFacts(
  db: Db,
  repIds: string[],
  { from, to }: Period,
  amend: (stored: PlanRuleRow[]) => PlanFacts['rules'] = (stored) => stored,
): Promise<PlanFacts> {
  const leaves = await db
    .select()
    .from(daysOff)
    .where(
      and(
        gte(daysOff.to, from),
        lte(daysOff.from, to),
        or(isNull(daysOff.repId), isNotNull(daysOff.standInId), anyOf(daysOff.repId, repIds)),
      ),
    )
    .orderBy(daysOff.id);

  const ids = withAbsentees(repIds, leaves);
  const dates = datesBetween(from, to);

  const rules = amend(
    await db
      .select()
      .from(planRules)
      .where(and(anyOf(planRules.repId, ids), lastsUntil(from)))
      .orderBy(planRules.serial),
  ).filter((rule) => dates.some((date) => fallsOn(rule, date)));

  const storeIds = unique(rules.flatMap(({ retailerIds }) => retailerIds));

  const absenteeIds = leaves.flatMap(({ repId, standInId }) => (repId && standInId ? repId : []));

  const { people, stores, keptDays } = only(
    await db
      .select({
        people: rowsOf(users, anyOf(users.id, ids), ['id', 'zone', 'region', 'active']),
        stores: rowsOf(retailers, and(anyOf(retailers.id, storeIds), isLive), [
          'id',
          'areaId',
          ...AREA_LEVELS,
        ]),
        keptDays: rowsOf(
          planDays,
          and(
            anyOf(planDays.repId, absenteeIds),
            between(planDays.date, from, to),
            eq(planDays.isOff, false),
          ),
          ['repId', 'date'],
        ),
      })
      .from(sql`(select) once`),
  );

  return {
    rules,
    daysOff: leaves,
    keptDays,
    people: indexBy(people, ({ id }) => id),
    stores: indexBy(stores, ({ id }) => id),
  };
}
