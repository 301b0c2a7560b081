import { and, type Column, eq, gte, lte, type SQL, sql } from 'drizzle-orm';
import { users } from '../../base/db/schema/people.ts';
import { attempts, visits } from '../../base/db/schema/visits.ts';
import { addMs, HOUR_MS } from '../../base/kernel/clock.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import { isLocalDate } from '../../base/kernel/formats.ts';
import type { AttemptQuery, VisitQuery } from '../../contracts/visits.ts';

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

function sharedFilters(table: Table, query: VisitQuery): SQL | undefined {
  const { repEmail, retailerId, from, to } = query;

  const areas = (['zone', 'region', 'territory'] as const).map((area) =>
    query[area]
      ? sql`lower(${table.retailer} ->> ${area}) = lower(${query[area].trim()})`
      : undefined,
  );

  return and(
    repEmail
      ? sql`${table.repId} = (select id from ${users} where email = ${tidyEmail(repEmail)})`
      : undefined,
    retailerId ? eq(table.retailerId, retailerId) : undefined,
    capturedBetween(table.capturedAt, query),
    from && isLocalDate(from) ? gte(table.localDate, from) : undefined,
    to && isLocalDate(to) ? lte(table.localDate, to) : undefined,
    ...areas,
  );
}

export function visitFilters(query: VisitQuery): SQL | undefined {
  return and(
    sharedFilters(visits, query),
    query.flag ? sql`${visits.flags} ? ${query.flag}` : undefined,
    query.review ? eq(visits.reviewStatus, query.review) : undefined,
  );
}

export function attemptFilters(query: AttemptQuery): SQL | undefined {
  const { visitId, refusal, excused, flag, review = 'none' } = query;

  return and(
    sharedFilters(attempts, query),
    visitId ? eq(attempts.visitId, visitId) : undefined,
    refusal ? eq(attempts.refusalCode, refusal) : undefined,
    excused === undefined ? undefined : sql`(${attempts.excusedAt} is not null) = ${excused}`,
    // No attempt is flagged or reviewed.
    flag || review !== 'none' ? sql`false` : undefined,
  );
}
