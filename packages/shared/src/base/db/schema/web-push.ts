import { index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { instant } from '../columns.ts';

/** One row a browser. */
export const pushSubscriptions = pgTable(
  'push_subscriptions',
  {
    id: uuid().primaryKey(),
    userId: uuid().notNull(),
    /** The address may be longer than an index can hold. */
    endpointHash: text().notNull().unique(),
    /** The address and the browser's keys, as JSON. */
    sealedSubscription: text().notNull(),
    createdAt: instant().notNull(),
  },
  (table) => [index('push_subscriptions_user').on(table.userId)],
);
