import { and, type Column, eq, gte, lte, type SQL, sql } from 'drizzle-orm';
import { attempts, storeVersions, visits } from '../../base/db/schema/visits.ts';
import { addMs, HOUR_MS } from '../../base/kernel/clock.ts';
import { isLocalDate } from '../../base/kernel/formats.ts';
import type { AttemptQuery, VisitQuery } from '../../contracts/visits.ts';
import { flagsSeenBy, hasReviewSeenBy } from '../../org/access/spot-checks.ts';
import { AREA_LEVELS } from '../../org/areas/paths.ts';
import type { Actor } from '../../org/people/actor.ts';
import { isPersonAt } from '../../org/people/names.ts';

type Table = typeof visits | typeof attempts;

/** A local day starts at most 14 hours before its UTC day, and ends at most 12 hours after it. */
const DAY_STARTS_MS = -14 * HOUR_MS;
const DAY_ENDS_MS = (24 + 12) * HOUR_MS;

/** `from` and `to` as bounds on the time of capture, which is what the indexes hold. */
export function capturedBetween(column: Column, { from, to }: VisitQuery): SQL | undefined {
  return and(
    from ? gte(column, addMs(new Date(from), isLocalDate(from) ? DAY_STARTS_MS : 0)) : undefined,
    to ? lte(column, addMs(new Date(to), isLocalDate(to) ? DAY_ENDS_MS : 0)) : undefined,
  );
}

/** Trims the ends of `capturedBetween`. */
function isOnDates(localDate: Column, { from, to }: VisitQuery): SQL | undefined {
  const matches = and(
    from && isLocalDate(from) ? gte(localDate, from) : undefined,
    to && isLocalDate(to) ? lte(localDate, to) : undefined,
  );

  // Hidden from the planner, which would count the period twice and expect far too few rows.
  return matches && sql`coalesce(${matches}, false)`;
}

function isInAreas(table: Table, query: VisitQuery): SQL | undefined {
  const copy = 'retailer' in table ? table.retailer : storeVersions.retailer;
  const matches = and(
    ...AREA_LEVELS.map((area) =>
      query[area] ? sql`lower(${copy} ->> ${area}) = lower(${query[area].trim()})` : undefined,
    ),
  );

  return matches && 'storeVersionId' in table
    ? sql`${table.storeVersionId} in (select ${storeVersions.id} from ${storeVersions} where ${matches})`
    : matches;
}

export function submissionFilters(table: Table, query: VisitQuery): SQL | undefined {
  const { repEmail, retailerId } = query;

  return and(
    isPersonAt(table.repId, repEmail),
    retailerId ? eq(table.retailerId, retailerId) : undefined,
    capturedBetween(table.capturedAt, query),
    isOnDates(table.localDate, query),
    isInAreas(table, query),
  );
}

export function visitFilters(reader: Actor, query: VisitQuery): SQL | undefined {
  return and(
    submissionFilters(visits, query),
    query.flag ? sql`${flagsSeenBy(reader)} ? ${query.flag}` : undefined,
    query.review ? hasReviewSeenBy(reader, query.review) : undefined,
  );
}

export function attemptFilters(query: AttemptQuery): SQL | undefined {
  const { visitId, refusal, excused, flag, review = 'none' } = query;

  return and(
    submissionFilters(attempts, query),
    visitId ? eq(attempts.visitId, visitId) : undefined,
    refusal ? eq(attempts.refusalCode, refusal) : undefined,
    excused === undefined ? undefined : sql`(${attempts.excusedAt} is not null) = ${excused}`,
    // No attempt is flagged or reviewed.
    flag || review !== 'none' ? sql`false` : undefined,
  );
}
