import { anyOf } from '@fieldproof/shared/base/db/sets';
import type { Deps } from '@fieldproof/shared/base/deps';
import { only } from '@fieldproof/shared/base/kernel/lists';
import { and, sql } from 'drizzle-orm';

/** Of these tables with their indexes, as stored. By default all but the outbox, which empties. */
export async function bytesOnDisk({ db }: Deps, tables?: string[]): Promise<number> {
  const rows = await db
    .select({ bytes: sql`sum(pg_total_relation_size(quote_ident(tablename)))`.mapWith(Number) })
    .from(sql`pg_tables`)
    .where(
      and(
        sql`schemaname = 'public'`,
        tables ? anyOf(sql`tablename::text`, tables) : sql`tablename <> 'outbox'`,
      ),
    );

  return only(rows).bytes;
}
