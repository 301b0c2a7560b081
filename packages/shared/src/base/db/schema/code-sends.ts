import { bigint, index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Channel } from '../../../contracts/channels.ts';
import { instant } from '../columns.ts';

/** Each text of a code, for the caps. Apart from `verifications`, which may be erased on use. */
export const codeSends = pgTable(
  'code_sends',
  {
    /** Counts up with no gaps, so the daily cap looks at one row instead of counting a day's. */
    serial: bigint({ mode: 'number' }).primaryKey(),
    messageId: uuid().notNull(),
    /** Null for a spot check, which counts toward the organisation's cap. */
    verificationId: uuid(),
    phone: text().notNull(),
    channel: text().$type<Channel>().notNull().default('sms'),
    sentAt: instant().notNull(),
  },
  (table) => [
    index('code_sends_phone').on(table.phone, table.sentAt),
    index('code_sends_sent_at').on(table.sentAt),
  ],
);
