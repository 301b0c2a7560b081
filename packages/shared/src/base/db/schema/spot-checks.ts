import { index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import { SpotCheckStatus } from '../../../contracts/visits.ts';
import { instant } from '../columns.ts';

/** A store was asked whether a visit happened. */
export const spotChecks = pgTable(
  'spot_checks',
  {
    visitId: uuid().primaryKey(),
    repId: uuid().notNull(),
    retailerId: uuid().notNull(),
    messageId: uuid().notNull().unique(),
    tokenHash: text().notNull().unique(),
    askedAt: instant().notNull(),
    status: text().$type<SpotCheckStatus>().notNull(),
    answeredAt: instant(),
  },
  (table) => [
    index('spot_checks_retailer').on(table.retailerId, table.askedAt),
    index('spot_checks_rep').on(table.repId, table.askedAt),
  ],
);
