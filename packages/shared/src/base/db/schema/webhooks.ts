import { sql } from 'drizzle-orm';
import { index, integer, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { DeliveryAttempt, DeliveryStatus, EventType } from '../../../contracts/webhooks.ts';
import { instant } from '../columns.ts';

export const endpoints = pgTable('endpoints', {
  id: uuid().primaryKey(),
  url: text().notNull(),
  description: text().notNull(),
  events: text().array().$type<EventType[]>().notNull(),
  sealedHeaders: text().notNull(),
  sealedSecret: text().notNull(),
  /** After a rotation, the old secret signs too until its time is up. */
  sealedPreviousSecret: text(),
  previousSecretExpiresAt: instant(),
  /** Null while enabled. */
  disabledReason: text().$type<'manual' | 'gone'>(),
  /** When the one job that comes back for this endpoint's retries is due. */
  wakeAt: instant(),
  createdAt: instant().notNull(),
});

export type EndpointRow = typeof endpoints.$inferSelect;

/** One event for one endpoint. No foreign key, which would lock the endpoint for every row. */
export const deliveries = pgTable(
  'deliveries',
  {
    /** Also the `webhook-id`. */
    id: uuid().primaryKey(),
    endpointId: uuid().notNull(),
    type: text().notNull(),
    visitId: uuid(),
    /** Whom the event is about, so that it is erased with them. */
    userId: uuid(),
    /** Text, not JSON: every attempt sends the same bytes. */
    body: text().notNull(),
    status: text().$type<DeliveryStatus>().notNull().default('pending'),
    /** While a worker is sending it, this is the end of that worker's lease. */
    nextAttemptAt: instant(),
    /** Its place in the retry schedule. A retry by hand starts again from 0. */
    failureCount: integer().notNull().default(0),
    attempts: jsonb().$type<DeliveryAttempt[]>().notNull().default([]),
    createdAt: instant().notNull(),
  },
  (table) => [
    index('deliveries_due')
      .on(table.endpointId, table.nextAttemptAt)
      .where(sql`${table.status} = 'pending'`),
    index('deliveries_failed')
      .on(table.createdAt, table.id)
      .where(sql`${table.status} = 'failed'`),
    index('deliveries_ended')
      .on(table.createdAt)
      .where(sql`${table.status} <> 'pending'`),
    index('deliveries_created_at').on(table.createdAt, table.id),
    index('deliveries_visit').on(table.visitId),
  ],
);

export type DeliveryRow = typeof deliveries.$inferSelect;
