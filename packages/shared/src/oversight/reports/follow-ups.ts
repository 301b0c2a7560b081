import { and, eq, gte, lte, or, sql } from 'drizzle-orm';
import { readPage } from '../../base/db/pages.ts';
import { typed } from '../../base/db/rows.ts';
import { followUps } from '../../base/db/schema/follow-ups.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { VISIT, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays } from '../../base/kernel/calendar.ts';
import { refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { Page } from '../../contracts/pages.ts';
import { type FollowUpReportQuery, FollowUpRow } from '../../contracts/reports.ts';
import { RETURN_VISITS } from '../../field/follow-ups/pass-on.ts';
import { submissionFilters } from '../../field/visits/filters.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { isPersonAt, readNames } from '../../org/people/names.ts';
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
  if (to && from > to)
    return refuse(refusalFor('invalid_request.period_backwards', { field: 'from' }));

  const { table: later, keepsPromise } = RETURN_VISITS;
  const returned = db
    .select({ at: later.capturedAt })
    .from(later)
    .where(keepsPromise)
    .orderBy(later.capturedAt)
    .limit(1)
    .as('returned');

  const state = typed(
    FollowUpRow.properties.state,
    sql`case
    when ${returned.at} is not null then 'done'
    when ${followUps.dueOn} < ${today} then 'missed'
    when ${followUps.dueOn} = ${today} then 'due'
    else 'upcoming' end`,
  );

  const lastDueOn = query.state === 'upcoming' || query.state === 'done' ? undefined : today;

  const matches = and(
    or(mayRead(reader, visits), eq(followUps.repId, reader.id)),
    submissionFilters(visits, { ...query, from: undefined, to: undefined, repEmail: undefined }),
    isPersonAt(followUps.repId, query.repEmail),
    // Nobody need go back to a store that was deleted.
    sql`(${returned.at} is not null or not exists (
      select from ${retailers} where ${retailers.id} = ${visits.retailerId} and ${retailers.deletedAt} <= ${followUps.dueAt}))`,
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
          repId: followUps.repId,
          retailer: VISIT.retailer,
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

      // Not by a join: most follow-ups are done, and are read only to be left out.
      const names = await readNames(
        db,
        rows.map(({ repId }) => repId),
      );

      return rows.map(
        ({ repId, retailer: { id, code, name, zone, region, territory }, ...row }) => ({
          ...row,
          repEmail: names.of(repId).email,
          repName: names.of(repId).name,
          retailerId: id,
          retailerCode: code,
          retailerName: name,
          zone,
          region,
          territory,
          returnedAt: row.returnedAt?.toISOString() ?? null,
        }),
      );
    },
  });
}
