import { type PgTimestampBuilderInitial, timestamp } from 'drizzle-orm/pg-core';

/** To the millisecond, like a Date, so that a value read back compares equal in a cursor. */
export function instant(): PgTimestampBuilderInitial<''> {
  return timestamp({ withTimezone: true, precision: 3 });
}
