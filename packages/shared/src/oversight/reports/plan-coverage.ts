import { and, type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { users } from '../../base/db/schema/people.ts';
import { planDays, planMarks } from '../../base/db/schema/plans.ts';
import { retailerChanges, retailers } from '../../base/db/schema/retailers.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { addDays, datesBetween, instantAt } from '../../base/kernel/calendar.ts';
import { only } from '../../base/kernel/lists.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { Nullable } from '../../contracts/primitives.ts';
import type { Period } from '../../field/plans/facts.ts';
import { IS_VERIFIED } from '../../field/visits/verified.ts';
import { isInTeamOf } from '../../org/access/people.ts';
import { areaIdOf } from '../../org/areas/paths.ts';
import type { Actor } from '../../org/people/actor.ts';
import { isPersonAt } from '../../org/people/names.ts';
import type { Scope } from './activity-groups.ts';
import { isCallIn, isPlanOf, PlanShare } from './plan-sources.ts';

/** How long a fixed day still says whose team its person was in. */
const TEAM_KNOWN_DAYS = 7;

const AreaName = Nullable(Type.String());

const CoverageShare = Type.Object({
  ...PlanShare.properties,
  /** Where the stores lay, if they have moved since. */
  formerArea: Nullable(Type.Object({ zone: AreaName, region: AreaName, territory: AreaName })),
});

/** Joins, as `name`, the value that each store had when the day ended, if it has changed since. */
function joinFormer(name: 'rep' | 'area', since: string): SQL {
  const former = sql.identifier(`former_${name}`);

  return sql`left join (
      select retailer_id, before, changed_at as held_until,
        lag(changed_at, 1, '-infinity') over (partition by retailer_id order by changed_at, id) as held_from
      from ${retailerChanges} where kind = ${name} and changed_at >= ${since}
    ) ${former} on ${former}.retailer_id = ${retailers.id}
      and ${former}.held_from < day.ended_at and day.ended_at <= ${former}.held_until`;
}

/**
 * The store's rep was under the reader on its day. Their latest fixed day says so, and for someone
 * with no plan there is only the team of today. Undefined for whoever reads everything.
 */
function wasInTeamOf(reader: Actor, { from, to }: Period): SQL | undefined {
  const isInTeamNow = isInTeamOf(reader, users.id);
  const fixedThrough = sql`(select fixed_through from ${planMarks} where rep_id = ${users.id})`;

  // `is true` makes it one hashed look-up. As a join, Postgres would pair each rep with every store.
  return (
    isInTeamNow &&
    sql`((assigned.rep_id, assigned.date) in (
      select ${users.id}, day.date from ${users}, day
      where ${users.id} in (
          select id from ${users} where ${isInTeamNow}
          union select rep_id from ${planDays}
          where ${planDays.date} between ${addDays(from, -TEAM_KNOWN_DAYS)} and ${to} and ${isPlanOf(reader)})
        and coalesce(
          (select ${isPlanOf(reader)} from ${planDays}
            where rep_id = ${users.id} and ${planDays.date} <= day.date
              and ${planDays.date} >= day.date - case when day.date <= ${fixedThrough} then ${TEAM_KNOWN_DAYS}::int else 0 end
            order by ${planDays.date} desc limit 1),
          ${isInTeamNow}))) is true`
  );
}

/** Stores by whose they were and where they lay when the period, or else each day, ended. */
export async function countCoverage(
  db: Db,
  reader: Actor,
  scope: Scope,
  byDay: boolean,
): Promise<PlanShare[]> {
  const { timeZone } = await readSettings(db);
  const dates = byDay ? datesBetween(scope.from, scope.to) : [scope.to];
  const ends = dates.map((date) => instantAt(addDays(date, 1), '00:00', timeZone).toISOString());
  const wasInTeam = wasInTeamOf(reader, { from: only(dates), to: scope.to });

  const shares = await queryRows(
    db,
    CoverageShare,
    sql`with day (date, ended_at) as (
        select * from unnest(${sql.param(dates)}::date[], ${sql.param(ends)}::timestamptz[])
      ), assigned as (
        select ${retailers.id}, day.date, area_id, former_area.before as former_area,
          case when former_rep.retailer_id is null then rep_id else (former_rep.before #>> '{}')::uuid end as rep_id
        from ${retailers} join day on created_at < ended_at and coalesce(deleted_at >= ended_at, true)
        ${joinFormer('rep', only(ends))} ${joinFormer('area', only(ends))}
      ), seen as (
        select retailer_id as id, ${byDay ? sql`local_date` : sql`${scope.to}::date`} as date, bool_or(${IS_VERIFIED}) as is_verified
        from ${visits} where ${isCallIn(scope)} group by 1, 2
      )
      select rep_id as "repId", area_id as "areaId", former_area as "formerArea",
        ${byDay ? sql`date` : sql`null`}::text as date,
        json_build_object('assigned', count(*), 'covered', count(seen.id),
          'verifiedCovered', count(*) filter (where is_verified)) as counts
      from assigned left join seen using (id, date)
      where ${and(sql`rep_id is not null`, wasInTeam, isPersonAt(sql`assigned.rep_id`, scope.repEmail))}
      group by 1, 2, 3, 4`,
  );

  return shares.map(({ formerArea, ...share }) =>
    formerArea ? { ...share, areaId: areaIdOf(formerArea) } : share,
  );
}
