import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { customType, type PgTimestampBuilderInitial, timestamp } from 'drizzle-orm/pg-core';

/** To the millisecond, like a Date, so that a value read back compares equal in a cursor. */
export function instant(): PgTimestampBuilderInitial<''> {
  return timestamp({ withTimezone: true, precision: 3 });
}

/** A code without its case. Queries must repeat an index's expression exactly, so both use this. */
export function codeKey(code: SQLWrapper): SQL {
  return sql`lower(${code} collate "C")`;
}

/** For a constant of ours, never for a user's number. */
export function interval(ms: number): SQL {
  return sql.raw(`interval '${ms} milliseconds'`);
}

export const bytes = customType<{ data: Buffer }>({ dataType: () => 'bytea' });
