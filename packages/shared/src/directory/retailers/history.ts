import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { type RetailerChangeRow, retailerChanges } from '../../base/db/schema/retailers.ts';
import type { Result } from '../../base/kernel/result.ts';
import type { Page, PageQuery } from '../../contracts/pages.ts';
import type { RetailerChange } from '../../contracts/retailers.ts';
import { type Actor, readsEverything } from '../../org/people/actor.ts';
import { findManaged, findRetailer } from './find.ts';

function present({
  kind,
  before,
  after,
  source,
  changedBy,
  changedAt,
}: RetailerChangeRow): RetailerChange {
  return { field: kind, before, after, source, changedBy, changedAt: changedAt.toISOString() };
}

/** Newest first. */
export async function listChanges(
  db: Db,
  actor: Actor,
  ref: string,
  query: PageQuery,
): Promise<Result<Page<RetailerChange>>> {
  const retailer = await (readsEverything(actor)
    ? findRetailer(db, ref)
    : findManaged(db, actor, ref));
  if (!retailer.ok) return retailer;

  return readPage(query, {
    by: [retailerChanges.changedAt, retailerChanges.id],
    order: 'desc',
    keyOf: (row: RetailerChangeRow) => [row.changedAt, row.id],
    present,

    fetch: ({ after, orderBy, limit }) =>
      db
        .select()
        .from(retailerChanges)
        .where(and(eq(retailerChanges.retailerId, retailer.value.id), after))
        .orderBy(...orderBy)
        .limit(limit),
  });
}
