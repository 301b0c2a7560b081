import { and, eq, gt, gte, lte, ne, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { readPage } from '../../base/db/pages.ts';
import { followUps } from '../../base/db/schema/follow-ups.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays } from '../../base/kernel/calendar.ts';
import { invalidRequest, refuse, type Result } from '../../base/kernel/result.ts';
import type { Page } from '../../contracts/pages.ts';
import type { FollowUpReportQuery, FollowUpRow } from '../../contracts/reports.ts';
import { visitFilters } from '../../field/visits/filters.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { todayFor } from './today.ts';

const DEFAULT_DAYS_BACK = 30;

/** The returns that reps promised. One is done once that rep is back, be it early or late. */
export async function reportFollowUps(
  deps: Deps,
  reader: Actor,
  query: FollowUpReportQuery,
): Promise<Result<Page<FollowUpRow>>> {
  const { db } = deps;
  const today = await todayFor(deps, reader);
  const { to, from = addDays(to && to < today ? to : today, -DEFAULT_DAYS_BACK) } = query;
  if (to && from > to) return refuse(invalidRequest('from', 'must not be after `to`.'));

  const later = alias(visits, 'later');
  const returned = db
    .select({ at: later.capturedAt })
    .from(later)
    .where(
      and(
        eq(later.retailerId, visits.retailerId),
        eq(later.repId, visits.repId),
        gt(later.capturedAt, visits.capturedAt),
        ne(later.reviewStatus, 'rejected'),
      ),
    )
    .orderBy(later.capturedAt)
    .limit(1)
    .as('returned');

  const state = sql<FollowUpRow['state']>`case
    when ${returned.at} is not null then 'done'
    when ${followUps.dueOn} < ${today} then 'missed'
    when ${followUps.dueOn} = ${today} then 'due'
    else 'upcoming' end`;

  const lastDueOn = query.state === 'upcoming' || query.state === 'done' ? undefined : today;

  const matches = and(
    mayRead(reader, visits),
    visitFilters({ ...query, from: undefined, to: undefined }),
    gte(followUps.dueOn, from),
    ...[to, lastDueOn].map((date) => (date ? lte(followUps.dueOn, date) : undefined)),
    anyOf(state, query.state ? [query.state] : ['due', 'missed']),
  );

  return readPage(query, {
    by: [followUps.dueOn, followUps.visitId],
    order: 'asc',
    keyOf: (row: FollowUpRow) => [row.nextVisitDate, row.visitId],
    present: (row) => row,

    async fetch({ after, orderBy, limit }) {
      const rows = await db
        .select({
          visitId: visits.id,
          repEmail: visits.repEmail,
          retailer: visits.retailer,
          nextVisitDate: followUps.dueOn,
          productsRequired: visits.productsRequired,
          state,
          returnedAt: returned.at,
        })
        .from(followUps)
        .innerJoin(visits, eq(visits.id, followUps.visitId))
        .leftJoinLateral(returned, sql`true`)
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit);

      return rows.map(({ retailer: { id, code, name, zone, region, territory }, ...row }) => ({
        ...row,
        retailerId: id,
        retailerCode: code,
        retailerName: name,
        zone,
        region,
        territory,
        returnedAt: row.returnedAt?.toISOString() ?? null,
      }));
    },
  });
}
