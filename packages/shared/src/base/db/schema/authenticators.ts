import { index, pgTable, primaryKey, text, uuid } from 'drizzle-orm/pg-core';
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
  },
  (table) => [index('authenticators_retailer').on(table.retailerId)],
);

export type AuthenticatorRow = typeof authenticators.$inferSelect;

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
