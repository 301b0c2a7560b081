import { sql } from 'drizzle-orm';
import {
  doublePrecision,
  index,
  jsonb,
  pgTable,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Geofence } from '../../contracts/geofence.ts';
import { instant } from '../columns.ts';

export const retailers = pgTable(
  'retailers',
  {
    id: uuid().primaryKey(),
    code: text().notNull(),
    name: text().notNull(),
    phone: text(),
    formattedAddress: text(),
    postalCode: text(),
    latitude: doublePrecision().notNull(),
    longitude: doublePrecision().notNull(),
    geofence: jsonb().$type<Geofence>(),
    timeZone: text().notNull(),
    zone: text(),
    region: text(),
    territory: text(),
    repName: text(),
    repEmail: text(),
    repPhone: text(),
    managerName: text(),
    managerEmail: text(),
    managerPhone: text(),
    externalIds: jsonb().$type<Record<string, string>>().notNull().default({}),
    createdAt: instant().notNull(),
    updatedAt: instant().notNull(),
    /** A deleted retailer keeps its row, for its visits and for the change feed. */
    deletedAt: instant(),
  },
  (table) => [
    uniqueIndex('retailers_code')
      .on(table.code)
      .where(sql`${table.deletedAt} is null`),
  ],
);

export type RetailerRow = typeof retailers.$inferSelect;

/** Who changed a pin, fence, phone or authenticator, and when. */
export const retailerChanges = pgTable(
  'retailer_changes',
  {
    id: uuid().primaryKey(),
    retailerId: uuid().notNull(),
    kind: text().$type<'pin' | 'fence' | 'phone' | 'authenticator'>().notNull(),
    /** Null when the store enrolled itself through its link. */
    changedBy: text(),
    changedAt: instant().notNull(),
    before: jsonb(),
    after: jsonb(),
  },
  (table) => [index('retailer_changes_retailer').on(table.retailerId, table.changedAt)],
);
