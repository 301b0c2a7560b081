import { sql } from 'drizzle-orm';
import {
  doublePrecision,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  timestamp,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Channel } from '../../../contracts/channels.ts';
import type { Encoding, MessageStatus, ProviderName } from '../../../contracts/messages.ts';
import type { Keyword, ReplyPart } from '../../../contracts/replies.ts';
import type { Cause, DeliveryReport, Dlt, EarlierSend } from '../../../contracts/sends.ts';
import type { MessageKind } from '../../../contracts/templates.ts';
import { instant } from '../columns.ts';

export interface HistoryEntry {
  status: MessageStatus;
  at: string;
  provider?: ProviderName | null;
  /** On an entry that begins a send by another channel than SMS. */
  channel?: Channel;
  cause?: Cause | null;
}

export const messages = pgTable(
  'messages',
  {
    id: uuid().primaryKey(),
    kind: text().$type<MessageKind>().notNull(),
    channel: text().$type<Channel>().notNull().default('sms'),
    phone: text().notNull(),
    /** The phone's. It outlasts an erasure, for the report of costs. */
    country: text(),
    /** Of a call or a WhatsApp template. */
    language: text(),
    /** With a mark in place of its code or link. Null once erased. */
    text: text(),
    /** Who asked for it, or whom it is for. */
    userId: uuid(),
    /** For a code: the verification that it is derived from. */
    verificationId: uuid(),
    sender: text(),
    dlt: jsonb().$type<Dlt>(),
    encoding: text().$type<Encoding>().notNull(),
    segments: integer().notNull(),
    idempotencyKey: text(),
    /** Keyed hash of the request that came with the idempotency key. */
    fingerprint: text(),
    createdAt: instant().notNull(),
    sendAt: instant().notNull(),
    expiresAt: instant().notNull(),

    status: text().$type<MessageStatus>().notNull(),
    history: jsonb().$type<HistoryEntry[]>().notNull(),
    /** Never goes down, so it tells one send's jobs and delivery reports from another's. */
    attempts: integer().notNull().default(0),
    /** Sends that were refused since it was queued, or last retried by hand. */
    refusals: integer().notNull().default(0),
    /** When the latest send began. */
    sendBeganAt: timestamp('attempted_at', { withTimezone: true, precision: 3 }),
    /** When it was delivered, or failed. */
    endedAt: timestamp('settled_at', { withTimezone: true, precision: 3 }),
    /** Set while a send's outcome is open: when to look it up. */
    lookUpAt: timestamp('review_at', { withTimezone: true, precision: 3 }),
    provider: text().$type<ProviderName>(),
    providerMessageId: text(),
    cause: jsonb().$type<Cause>(),
    priceAmount: doublePrecision(),
    priceCurrency: text(),
    earlierSends: jsonb().$type<EarlierSend[]>(),
  },
  // No index names `status`, so a delivery report rewrites its row without touching any of them.
  (table) => [
    index('messages_created_at').on(table.createdAt, table.id),
    index('messages_send_at').on(table.sendAt),
    index('messages_with_text')
      .on(table.sendAt)
      .where(sql`${table.text} is not null`),
    index('messages_phone').on(table.phone, table.createdAt),
    index('messages_provider_message_id')
      .on(table.providerMessageId)
      .where(sql`${table.providerMessageId} is not null`),
    index('messages_review_at')
      .on(table.lookUpAt)
      .where(sql`${table.lookUpAt} is not null`),
    uniqueIndex('messages_idempotency_key')
      .on(table.userId, table.idempotencyKey)
      .where(sql`${table.idempotencyKey} is not null`),
  ],
);

export type MessageRow = typeof messages.$inferSelect;

/** Those that matched no message. One may have overtaken the answer that tells us its id. */
export const earlyDeliveryReports = pgTable(
  'early_reports',
  {
    provider: text().$type<ProviderName>().notNull(),
    providerMessageId: text().notNull(),
    report: jsonb().$type<DeliveryReport>().notNull(),
    receivedAt: instant().notNull(),
  },
  (table) => [index('early_reports_provider_message_id').on(table.providerMessageId)],
);

export const replies = pgTable(
  'replies',
  {
    id: uuid().primaryKey(),
    provider: text().$type<ProviderName>().notNull(),
    /** The provider's id, with the part's number if it has one. */
    providerKey: text().notNull(),
    phone: text().notNull(),
    sentTo: text(),
    /** Null once erased. */
    text: text(),
    keyword: text().$type<Keyword>(),
    part: jsonb().$type<ReplyPart>(),
    receivedAt: instant().notNull(),
  },
  (table) => [
    uniqueIndex('replies_provider_key').on(table.provider, table.providerKey),
    index('replies_received_at').on(table.receivedAt, table.id),
    index('replies_with_text')
      .on(table.receivedAt)
      .where(sql`${table.text} is not null`),
    index('replies_phone').on(table.phone, table.receivedAt),
  ],
);

export type ReplyRow = typeof replies.$inferSelect;

export const optOuts = pgTable('opt_outs', {
  phone: text().primaryKey(),
  source: text().$type<'reply' | 'admin'>().notNull(),
  note: text(),
  createdAt: instant().notNull(),
});

export type OptOutRow = typeof optOuts.$inferSelect;
