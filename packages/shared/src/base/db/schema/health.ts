import { sql } from 'drizzle-orm';
import { boolean, check, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { QueueName } from '../../../contracts/queues.ts';
import { instant } from '../columns.ts';

/** One row, which every health check writes over. */
export const writeProbe = pgTable(
  'write_probe',
  {
    id: boolean().primaryKey().default(true),
    writtenAt: instant().notNull(),
    /** Never committed: `doctor` fills it to see whether the disk has room. */
    ballast: text(),
  },
  (table) => [check('write_probe_single_row', sql`${table.id}`)],
);

/**
 * A row for each running worker. It leaves at a clean stop, or an hour after the worker fell
 * silent. Instants are by Postgres's clock, so the machines' own may differ.
 */
export const workerHeartbeats = pgTable('worker_heartbeats', {
  id: uuid().primaryKey(),
  beatAt: instant().notNull(),
  /** Those that it is taking jobs from. */
  queues: text().array().$type<QueueName[]>().notNull(),
  pausedQueues: text().array().$type<QueueName[]>().notNull(),
  jobTakenAt: instant(),
});
