import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { type RetailerChangeRow, retailerChanges } from '../../base/db/schema/retailers.ts';
import type { Result } from '../../base/kernel/result.ts';
import type { Page, PageQuery } from '../../contracts/pages.ts';
import { RetailerChange } from '../../contracts/retailers.ts';
import { mayReadStoreHistory } from '../../org/access/stores.ts';
import type { Actor } from '../../org/people/actor.ts';
import { Names, readNames } from '../../org/people/names.ts';
import { findAllowed } from './find.ts';

/** A change of rep or manager is stored as the two people's ids. */
function personIn({ kind }: RetailerChangeRow, side: unknown): string | null {
  return (kind === 'rep' || kind === 'manager') && typeof side === 'string' ? side : null;
}

function present(row: RetailerChangeRow, names: Names): RetailerChange {
  const author = names.ofAny(row.changedBy);

  return {
    field: row.kind,
    before: names.ofAny(personIn(row, row.before)) ?? row.before,
    after: names.ofAny(personIn(row, row.after)) ?? row.after,
    source: row.source,
    changedBy: author?.email ?? null,
    changedByName: author?.name ?? null,
    changedAt: row.changedAt.toISOString(),
  };
}

/** Newest first. */
export async function listChanges(
  db: Db,
  actor: Actor,
  ref: string,
  query: PageQuery,
): Promise<Result<Page<RetailerChange>>> {
  const retailer = await findAllowed(db, ref, mayReadStoreHistory(actor));
  if (!retailer.ok) return retailer;

  return readPage(query, {
    by: [retailerChanges.changedAt, retailerChanges.id],
    order: 'desc',
    keyOf: ({ row }: { row: RetailerChangeRow; names: Names }) => [row.changedAt, row.id],
    present: ({ row, names }) => present(row, names),

    async fetch({ after, orderBy, limit }) {
      const rows = await db
        .select()
        .from(retailerChanges)
        .where(and(eq(retailerChanges.retailerId, retailer.value.id), after))
        .orderBy(...orderBy)
        .limit(limit);

      const names = await readNames(
        db,
        rows.flatMap((row) => [row.changedBy, personIn(row, row.before), personIn(row, row.after)]),
      );

      return rows.map((row) => ({ row, names }));
    },
  });
}
