import { sql } from 'drizzle-orm';
import { bigint, index, json, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Entry } from '../../../contracts/evidence.ts';
import { bytes, instant } from '../columns.ts';

/** Only ever appended to, except that an erasure sets `personal` to null. */
export const evidenceRecords = pgTable(
  'evidence_records',
  {
    seq: bigint({ mode: 'number' }).primaryKey(),
    /** The exact texts that were hashed, through `packJson`. */
    body: bytes().notNull(),
    personal: bytes(),
    hash: text().notNull(),
    /** Whom `personal` is about. Outside the chain, and cleared with it. */
    repId: uuid(),
    actorId: uuid(),
  },
  (table) => [
    index('evidence_records_rep').on(table.repId),
    index('evidence_records_actor')
      .on(table.actorId)
      .where(sql`${table.actorId} is not null`),
  ],
);

/** Entries that requests leave for the worker, so that no request waits for the chain's lock. */
export const evidenceInbox = pgTable('evidence_inbox', {
  position: bigint({ mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  entry: json().$type<Entry>().notNull(),
});

export const evidenceCheckpoints = pgTable('evidence_checkpoints', {
  seq: bigint({ mode: 'number' }).primaryKey(),
  hash: text().notNull(),
  signedAt: instant().notNull(),
  signature: text().notNull(),
});
