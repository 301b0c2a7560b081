import { and, between, count, eq, isNull, ne, type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { countWhere, typed } from '../../base/db/rows.ts';
import { areas } from '../../base/db/schema/areas.ts';
import { tracks } from '../../base/db/schema/tracks.ts';
import {
  attempts,
  storeVersions,
  VISIT,
  visitOwners,
  visits,
} from '../../base/db/schema/visits.ts';
import { only } from '../../base/kernel/lists.ts';
import { ActivityTotals, MAX_REPORT_ROWS } from '../../contracts/reports.ts';
import { VisitQuery } from '../../contracts/visits.ts';
import { attemptFilters, capturedBetween, submissionFilters } from '../../field/visits/filters.ts';
import { IS_VERIFIED } from '../../field/visits/verified.ts';
import { may } from '../../org/access/permissions.ts';
import { flagsSeenBy } from '../../org/access/spot-checks.ts';
import { mayReadTrack } from '../../org/access/tracks.ts';
import { countsFor } from '../../org/access/visits.ts';
import { AREA_LEVELS, type AreaLevel } from '../../org/areas/paths.ts';
import type { Actor } from '../../org/people/actor.ts';
import { isPersonAt } from '../../org/people/names.ts';
import { type Group, type GroupColumns, groupsOf, type Scope } from './activity-groups.ts';

export type Counts = Omit<ActivityTotals, 'orderRate'>;

/** One source's share of a row. */
export type Counted = { group: Group } & Partial<Counts>;

/** One more than a report may have, so that too many can be told. */
const LIMIT = MAX_REPORT_ROWS + 1;

const SAMPLE_VISITS = 100;

const Meters = Type.Number();

/** A query of visits joins `storeVersions`, which Postgres skips unless a name is asked for. */
export function submissionColumns(table: typeof visits | typeof attempts): GroupColumns {
  const copy = 'retailer' in table ? table.retailer : storeVersions.retailer;

  return {
    repId: table.repId,
    date: table.localDate,
    nameAt: (level) => sql`${copy} ->> ${level}`,
  };
}

/** Whether so many of the period's visits are theirs that reading all is quicker than finding each. */
async function ownsMuchOf(db: Db, reader: Actor, period: VisitQuery): Promise<boolean> {
  const latest = sql`(select rep_id, owner_ids from ${visits}
    where ${capturedBetween(visits.capturedAt, period)}
    order by captured_at desc limit ${SAMPLE_VISITS}) visits`;

  const sample = await db.select({ owned: countWhere(countsFor(reader, visits)) }).from(latest);

  return only(sample).owned >= SAMPLE_VISITS / 4;
}

/** A small team's visits come off two indexes, so the rest of the company's day is never read. */
export async function readIsVisitOf(db: Db, reader: Actor, period: VisitQuery): Promise<SQL> {
  if (!may(reader, 'overseeOthers') || (await ownsMuchOf(db, reader, period)))
    return countsFor(reader, visits);

  return sql`${visits.id} in (
    select visit_id from ${visitOwners}
    where owner_id = ${reader.id} and ${capturedBetween(visitOwners.capturedAt, period)}
    union all
    select id from ${visits}
    where rep_id = ${reader.id} and ${capturedBetween(visits.capturedAt, period)})`;
}

export async function countVisits(db: Db, reader: Actor, scope: Scope): Promise<Counted[]> {
  const { group, keys } = groupsOf(scope, submissionColumns(visits));

  return db
    .select({
      group,
      visits: count(),
      orders: countWhere(eq(visits.orderPlaced, true)),
      closedShops: countWhere(eq(visits.shopOpen, false)),
      flagged: countWhere(sql`${flagsSeenBy(reader)} <> '{}'`),
      rejected: countWhere(eq(visits.reviewStatus, 'rejected')),
      verified: countWhere(IS_VERIFIED),
      photoProved: countWhere(
        and(eq(visits.proofType, 'photo'), ne(visits.reviewStatus, 'rejected')),
      ),
    })
    .from(visits)
    .leftJoin(areas, eq(areas.id, visits.areaId))
    .leftJoin(storeVersions, eq(storeVersions.id, visits.storeVersionId))
    .where(and(await readIsVisitOf(db, reader, scope), submissionFilters(visits, scope)))
    .groupBy(...keys)
    .limit(LIMIT);
}

export function countAttempts(db: Db, reader: Actor, scope: Scope): Promise<Counted[]> {
  const { group, keys } = groupsOf(scope, submissionColumns(attempts));

  return db
    .select({
      group,
      refusals: countWhere(isNull(attempts.excusedAt)),
      excused: count(attempts.excusedAt),
    })
    .from(attempts)
    .leftJoin(areas, eq(areas.id, attempts.areaId))
    .where(and(countsFor(reader, attempts), attemptFilters(scope)))
    .groupBy(...keys)
    .limit(LIMIT);
}

export function isTrackOf(reader: Actor, { from, to, repEmail }: Scope): SQL | undefined {
  return and(
    mayReadTrack(reader),
    between(tracks.date, from, to),
    isPersonAt(tracks.userId, repEmail),
  );
}

/**
 * A route has no territory, so by area its length is shared equally among the stores of that
 * day's visits. A day without visits counts for its user's own zone and region.
 */
export function sumDistances(db: Db, reader: Actor, scope: Scope): Promise<Counted[]> {
  const needsAreas = AREA_LEVELS.some((level) => scope.groupBy === level || scope[level]);

  const visited = sql`(select ${VISIT.retailer} as retailer, area_id, count(*) over () as of_day from ${visits}
    where ${needsAreas} and rep_id = ${tracks.userId}
      and captured_at between ${tracks.dayStartsAt} and ${tracks.dayEndsAt}) visited`;

  const place = sql`coalesce(visited.retailer, jsonb_build_object('zone', ${tracks.zone}, 'region', ${tracks.region}))`;
  const areaId = sql`case when visited.of_day is null then ${tracks.areaId} else visited.area_id end`;
  const nameAt = (level: AreaLevel): SQL => sql`${place} ->> ${level}`;

  const inAreas = AREA_LEVELS.map((level) =>
    scope[level] ? sql`lower(${nameAt(level)}) = lower(${scope[level].trim()})` : undefined,
  );

  const { group, keys } = groupsOf(scope, { repId: tracks.userId, date: tracks.date, nameAt });

  return db
    .select({
      group,
      distanceMeters: typed(
        Meters,
        sql`sum(${tracks.distanceMeters} / coalesce(visited.of_day, 1))`,
      ),
    })
    .from(tracks)
    .leftJoinLateral(visited, sql`true`)
    .leftJoin(areas, eq(areas.id, areaId))
    .where(and(isTrackOf(reader, scope), ...inAreas))
    .groupBy(...keys)
    .limit(LIMIT);
}
