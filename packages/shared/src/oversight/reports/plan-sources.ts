import { and, between, eq, lt, ne, or, type SQL, sql } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { planDays, planMarks } from '../../base/db/schema/plans.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { Nullable } from '../../contracts/primitives.ts';
import { type Day, readOpenDays } from '../../field/plans/days.ts';
import { submissionFilters } from '../../field/visits/filters.ts';
import { IS_VERIFIED } from '../../field/visits/verified.ts';
import { isInTeamOf } from '../../org/access/people.ts';
import { may } from '../../org/access/permissions.ts';
import { countsFor } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { isListed } from '../../org/people/mentions.ts';
import { isPersonAt } from '../../org/people/names.ts';
import type { Scope } from './activity-groups.ts';

/** What one source counts for a person, an area and, where the report is by day, a day. */
export const PlanShare = Type.Object({
  repId: Type.String(),
  areaId: Nullable(Type.String()),
  date: Nullable(Type.String()),
  counts: Type.Record(Type.String(), Type.Integer()),
});

export type PlanShare = Static<typeof PlanShare>;

export function isByDay({ byDay, groupBy }: Scope): boolean {
  return byDay === true || groupBy === 'day';
}

/** The days that are not fixed yet, of the people who are under the reader now. */
async function readOpenPlans(db: Db, reader: Actor, scope: Scope): Promise<Day[]> {
  const marks = await db
    .select()
    .from(planMarks)
    .where(
      and(
        lt(planMarks.fixedThrough, scope.to),
        isInTeamOf(reader, planMarks.repId),
        isPersonAt(planMarks.repId, scope.repEmail),
      ),
    );

  const fixed = new Map(marks.map(({ repId, fixedThrough }) => [repId, fixedThrough]));

  return (await readOpenDays(db, [...fixed.keys()], fixed, scope)).filter(
    ({ retailerIds }) => retailerIds.length > 0,
  );
}

export function isPlanOf(reader: Actor): SQL | undefined {
  if (may(reader, 'readEverything')) return undefined;

  return or(
    eq(planDays.repId, reader.id),
    may(reader, 'overseeOthers') ? isListed(planDays.ownerIds, reader.id) : undefined,
  );
}

export function isCallIn({ from, to }: Scope): SQL | undefined {
  return and(submissionFilters(visits, { from, to }), ne(visits.reviewStatus, 'rejected'));
}

/** Planned calls beside those that were made. A store counts once for a person and day. */
export async function countCalls(db: Db, reader: Actor, scope: Scope): Promise<PlanShare[]> {
  const open = (await readOpenPlans(db, reader, scope)).map(
    ({ repId, date, retailerIds, areaIds }) => ({ repId, date, retailerIds, areaIds }),
  );
  const isTheirs = countsFor(reader, visits);

  return queryRows(
    db,
    PlanShare,
    sql`with open as (
        select * from json_to_recordset(${JSON.stringify(open)}) as open("repId" uuid, date date, "retailerIds" uuid[], "areaIds" uuid[])
      ), days (rep_id, date, retailer_ids, area_ids) as (
        select * from open
        union all
        select rep_id, date, retailer_ids, area_ids from ${planDays}
        where ${and(between(planDays.date, scope.from, scope.to), isPlanOf(reader), isPersonAt(planDays.repId, scope.repEmail))}
          and (rep_id, date) not in (select "repId", date from open)
      ), planned as (
        select rep_id, date, stop.* from days, unnest(retailer_ids, area_ids) as stop(retailer_id, area_id)
      ), made as (
        select rep_id, local_date as date, retailer_id, min(area_id::text collate "C")::uuid as area_id,
          bool_or(${IS_VERIFIED}) as is_verified, bool_or(${isTheirs}) as is_theirs
        from ${visits}
        where ${and(isCallIn(scope), isPersonAt(visits.repId, scope.repEmail))} and (${isTheirs} or rep_id in (select rep_id from days))
        group by 1, 2, 3
      )
      select rep_id as "repId", case when planned.date is null then made.area_id else planned.area_id end as "areaId",
        ${isByDay(scope) ? sql`date` : sql`null`}::text as date,
        json_build_object('planned', count(planned.date), 'calls', count(made.date),
          'visited', count(planned.date) filter (where made.date is not null),
          'verified', count(planned.date) filter (where is_verified)) as counts
      from planned full join made using (rep_id, date, retailer_id)
      where planned.date is not null or is_theirs
      group by 1, 2, 3`,
  );
}
