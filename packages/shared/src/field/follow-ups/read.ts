import { and, eq, gte, lte } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { type FollowUpRow, followUps } from '../../base/db/schema/follow-ups.ts';
import { VISIT, type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import type { Result } from '../../base/kernel/result.ts';
import type { FollowUp, FollowUpQuery } from '../../contracts/follow-ups.ts';
import type { Page } from '../../contracts/pages.ts';

/** By visit id. */
export async function findFollowUps(db: Db, rows: VisitRow[]): Promise<Map<string, FollowUpRow>> {
  const ids = rows.filter((row) => row.nextVisitDate).map(({ id }) => id);
  const found = ids.length
    ? await db.select().from(followUps).where(anyOf(followUps.visitId, ids))
    : [];

  return indexBy(found, ({ visitId }) => visitId);
}

/** One rep's follow-ups, the soonest first. */
export function listFollowUps(
  db: Db,
  repId: string,
  query: FollowUpQuery,
): Promise<Result<Page<FollowUp>>> {
  const matches = and(
    eq(followUps.repId, repId),
    query.from ? gte(followUps.dueOn, query.from) : undefined,
    query.to ? lte(followUps.dueOn, query.to) : undefined,
    query.status ? eq(followUps.status, query.status) : undefined,
  );

  return readPage(query, {
    by: [followUps.dueOn, followUps.visitId],
    order: 'asc',
    keyOf: (followUp: FollowUp) => [followUp.nextVisitDate, followUp.visitId],
    present: (followUp) => followUp,

    async fetch({ after, orderBy, limit }) {
      const rows = await db
        .select({
          followUp: followUps,
          retailer: VISIT.retailer,
          products: visits.productsRequired,
        })
        .from(followUps)
        .innerJoin(visits, eq(visits.id, followUps.visitId))
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit);

      return rows.map(({ followUp, retailer, products }) => ({
        visitId: followUp.visitId,
        retailerId: retailer.id,
        retailerName: retailer.name,
        productsRequired: products,
        nextVisitDate: followUp.dueOn,
        dueAt: followUp.dueAt.toISOString(),
        status: followUp.status,
      }));
    },
  });
}
