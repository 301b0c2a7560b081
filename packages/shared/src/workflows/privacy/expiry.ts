import { type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { Db } from '../../base/db/database.ts';

/** Few enough that a statement is short, and holds its locks no longer. */
export const ROWS_AT_ONCE = 2000;

/** Rows of one table that have had their time. */
export interface Expiry {
  /** Leads an index that holds few rows but these below their bound, so no others are read. */
  by: PgColumn;
  where: SQL | undefined;
  /** Only this column is emptied, and the row stays. `where` must pass over those that are done. */
  blanks?: PgColumn;
  rowsAtOnce?: number;
}

/** Removes the oldest few. A row that is in use is left for the next run. */
export function nextBatchOf({ by, where, blanks, rowsAtOnce = ROWS_AT_ONCE }: Expiry): SQL {
  const change = blanks
    ? sql`update ${by.table} set ${sql.identifier(blanks.name)} = null`
    : sql`delete from ${by.table}`;

  return sql`${change} where ctid = any(array(
    select ctid from ${by.table} where ${where}
    order by ${by} limit ${rowsAtOnce} for update skip locked))`;
}

/** Repeats a step until it removes nothing, and gives the total. */
export async function untilNoneLeft(removeSome: () => Promise<number>): Promise<number> {
  let total = 0;

  for (let count = await removeSome(); count > 0; count = await removeSome()) total += count;

  return total;
}

export function removeAll(db: Db, expiry: Expiry): Promise<number> {
  return untilNoneLeft(async () => (await db.execute(nextBatchOf(expiry))).rowCount ?? 0);
}
