import { and, between, eq, type SQL, sql } from 'drizzle-orm';
import { users } from '../../base/db/schema/people.ts';
import { tracks } from '../../base/db/schema/tracks.ts';
import { attempts, visitOwners, visits } from '../../base/db/schema/visits.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import type { ActivityQuery } from '../../contracts/reports.ts';
import { attemptFilters, capturedBetween, visitFilters } from '../../field/visits/filters.ts';
import { mayReadTrack } from '../../org/access/tracks.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';

/** A query with its defaults filled in. */
export type Scope = ActivityQuery & Required<Pick<ActivityQuery, 'from' | 'to' | 'groupBy'>>;

const AREAS = ['zone', 'region', 'territory'] as const;

type Area = (typeof AREAS)[number];

/** The `grouped_by` and `day` columns of a source. What is not grouped by is null. */
function keys(scope: Scope, rep: SQL, day: SQL, areaOf: (area: Area) => SQL): SQL {
  const { groupBy, byDay } = scope;
  const area = AREAS.find((name) => name === groupBy);
  const group = area ? areaOf(area) : groupBy === 'rep' ? rep : sql`null::text`;

  return sql`${group} as grouped_by, ${byDay || groupBy === 'day' ? day : sql`null::date`} as day`;
}

function submissionKeys(scope: Scope, table: typeof visits | typeof attempts): SQL {
  return keys(
    scope,
    sql`${table.repId}`,
    sql`${table.localDate}`,
    (area) => sql`${table.retailer} ->> ${area}`,
  );
}

/** A manager's visits come off two indexes, so the rest of the company's day is never read. */
function isVisitOf(reader: Actor, scope: Scope): SQL {
  if (reader.role !== 'manager') return mayRead(reader, visits);

  return sql`${visits.id} in (
    select visit_id from ${visitOwners}
    where owner_email = ${reader.email} and ${capturedBetween(visitOwners.capturedAt, scope)}
    union all
    select id from ${visits}
    where rep_id = ${reader.id} and ${capturedBetween(visits.capturedAt, scope)})`;
}

export function visitCounts(reader: Actor, scope: Scope): SQL {
  return sql`select ${submissionKeys(scope, visits)},
      count(*) as visits,
      count(*) filter (where order_placed) as orders,
      count(*) filter (where not shop_open) as closed_shops,
      count(*) filter (where flags <> '{}') as flagged,
      count(*) filter (where review_status = 'rejected') as rejected,
      0 as refusals, 0 as excused, 0 as meters
    from ${visits} where ${and(isVisitOf(reader, scope), visitFilters(scope))} group by 1, 2`;
}

export function attemptCounts(reader: Actor, scope: Scope): SQL {
  return sql`select ${submissionKeys(scope, attempts)}, 0, 0, 0, 0, 0,
      count(*) - count(excused_at), count(excused_at), 0
    from ${attempts} where ${and(mayRead(reader, attempts), attemptFilters(scope))} group by 1, 2`;
}

export function isTrackOf(reader: Actor, { from, to, repEmail }: Scope): SQL | undefined {
  return and(
    mayReadTrack(reader),
    between(tracks.date, from, to),
    repEmail
      ? eq(tracks.userId, sql`(select id from ${users} where email = ${tidyEmail(repEmail)})`)
      : undefined,
  );
}

/**
 * A route has no territory, so by area its length is shared equally among the stores of that
 * day's visits. A day without visits counts for its user's own zone and region.
 */
export function trackDistances(reader: Actor, scope: Scope): SQL {
  const needsAreas = AREAS.some((area) => scope.groupBy === area || scope[area]);
  const areaOf = (area: Area): SQL => sql`share.place ->> ${area}`;

  const inAreas = AREAS.map((area) =>
    scope[area] ? sql`lower(${areaOf(area)}) = lower(${scope[area].trim()})` : undefined,
  );

  return sql`select ${keys(scope, sql`share.user_id`, sql`share.date`, areaOf)},
      0, 0, 0, 0, 0, 0, 0, sum(share.meters)
    from (
      select user_id, date,
        coalesce(visited.retailer, jsonb_build_object('zone', zone, 'region', region)) as place,
        distance_meters / coalesce(visited.of_day, 1) as meters
      from ${tracks}
      left join lateral (
        select retailer, count(*) over () as of_day from ${visits}
        where ${needsAreas} and rep_id = user_id
          and captured_at between day_starts_at and day_ends_at) visited on true
      where ${isTrackOf(reader, scope)}) share
    where ${and(...inAreas) ?? sql`true`} group by 1, 2`;
}
