import { boolean, index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
import type { EnrolmentMethod, KeyKeeper } from '../../../contracts/enrolment.ts';
import { instant } from '../columns.ts';

export const authenticators = pgTable(
  'authenticators',
  {
    id: uuid().primaryKey(),
    retailerId: uuid().notNull(),
    sealedSecret: text().notNull(),
    /** Who saw the secret. Null when only the store did. */
    enrolledBy: uuid(),
    enrolledAt: instant().notNull(),
    /** When the next one was enrolled. This one still counts for visits captured before then. */
    retiredAt: instant(),
    method: text().$type<EnrolmentMethod>().notNull().default('in_person'),
    keptIn: text().$type<KeyKeeper>().notNull().default('app'),
    /** Who sent, downloaded or showed the link. */
    handedBy: uuid(),
    /** The browser that opened the link, by the id that it would give its visits. */
    deviceId: text(),
    /** Somebody has signed in on that browser. */
    isStaffDevice: boolean().notNull().default(false),
    /** Lets the page that spent the link ask again for an answer that it lost. */
    retryHash: text().unique(),
  },
  (table) => [
    index('authenticators_retailer').on(table.retailerId),
    index('authenticators_device').on(table.deviceId),
  ],
);

export type AuthenticatorRow = typeof authenticators.$inferSelect;

/** The link that a rep last showed a store. It leaves one that was texted or printed alive. */
export const shownLinks = pgTable('shown_links', {
  retailerId: uuid().primaryKey(),
  tokenHash: text().notNull().unique(),
  shownBy: uuid().notNull(),
  expiresAt: instant().notNull(),
});

/** Wrong guesses, which the budgets count. */
export const authenticatorGuesses = pgTable(
  'authenticator_guesses',
  {
    repId: uuid().notNull(),
    retailerId: uuid().notNull(),
    /** A keyed hash of the code and its time, so that sending both again is no new guess. */
    key: text().notNull(),
    guessedAt: instant().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.repId, table.retailerId, table.key] }),
    index('authenticator_guesses_guessed_at').on(table.guessedAt),
  ],
);

export type AuthenticatorGuessRow = typeof authenticatorGuesses.$inferSelect;
