import { index, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Channel } from '../../../contracts/channels.ts';
import { instant } from '../columns.ts';

/** One SMS code. The code itself is derived from the id and never stored. */
export const verifications = pgTable(
  'verifications',
  {
    id: uuid().primaryKey(),
    purpose: text().$type<'store' | 'phone' | 'sign_in'>().notNull(),
    /** Who asked for it, or who signs in with it. */
    userId: uuid().notNull(),
    retailerId: uuid(),
    phone: text().notNull(),
    /** `infobip`: the provider holds the code, so only an online check can test it. */
    engine: text().$type<'local' | 'infobip'>().notNull().default('local'),
    /** Infobip's id for its code, and a keyed hash of the code once Infobip has confirmed it. */
    pinId: text(),
    pinKey: text(),
    /** By which it was last sent. */
    channel: text().$type<Channel>().notNull().default('sms'),
    createdAt: instant().notNull(),
    expiresAt: instant().notNull(),
    attemptsRemaining: integer().notNull(),
    /** Keyed hashes of the wrong guesses made inside visits. A visit sent again costs none. */
    wrongGuessKeys: text().array().notNull().default([]),
    /** The first valid check. */
    checkedAt: instant(),
    usedAt: instant(),
  },
  (table) => [
    index('verifications_phone').on(table.phone, table.createdAt),
    index('verifications_expires_at').on(table.expiresAt),
  ],
);

export type VerificationRow = typeof verifications.$inferSelect;
