import {
  boolean,
  doublePrecision,
  pgTable,
  primaryKey,
  text,
  timestamp,
} from 'drizzle-orm/pg-core';
import type { Channel } from '../../../contracts/channels.ts';
import type { ProviderName } from '../../../contracts/messages.ts';
import { instant } from '../columns.ts';

/** What all workers must agree on about a provider. */
export const smsProviders = pgTable('sms_providers', {
  name: text().$type<ProviderName>().primaryKey(),
  /** The next free moment to send, in epoch milliseconds by Postgres's clock. */
  nextSlotMs: doublePrecision().notNull().default(0),
  coolDownEndsAt: timestamp('rests_until', { withTimezone: true, precision: 3 }),
});

/** Where a provider is tried last for a while. `smsProviders` holds that for all its SMS. */
export const providerRests = pgTable(
  'provider_rests',
  {
    provider: text().$type<ProviderName>().notNull(),
    channel: text().$type<Channel>().notNull(),
    /** Empty for every country. */
    country: text().notNull(),
    endsAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.provider, table.channel, table.country] })],
);

/** The account that an admin connected through Exchange OAuth. One row. */
export const infobipConnection = pgTable('infobip_connection', {
  id: boolean().primaryKey().default(true),
  /** Of the `state` of an approval that is under way. */
  stateHash: text(),
  stateExpiresAt: instant(),
  account: text(),
  sealedToken: text(),
  tokenExpiresAt: instant(),
});

export type InfobipConnectionRow = typeof infobipConnection.$inferSelect;
