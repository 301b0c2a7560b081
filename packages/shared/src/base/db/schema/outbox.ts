import { index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { QueueName } from '../../../contracts/queues.ts';
import { instant } from '../columns.ts';

/** Work that is promised and not yet done. A row commits with its fact and leaves when done. */
export const outbox = pgTable(
  'outbox',
  {
    /** Also the BullMQ job's id, so that enqueueing a row twice gives one job. */
    id: uuid().primaryKey(),
    queue: text().$type<QueueName>().notNull(),
    name: text().notNull(),
    payload: jsonb().notNull(),
    requestIds: text().array().notNull(),
    dueAt: instant().notNull(),
    /** When the sweep next makes sure that BullMQ has this job. */
    sweepAt: instant().notNull(),
  },
  (table) => [index('outbox_sweep_at').on(table.sweepAt)],
);

export type OutboxRow = typeof outbox.$inferSelect;
