import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import {
  bigint,
  boolean,
  customType,
  doublePrecision,
  index,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Geofence, Point } from '../../../contracts/geofence.ts';
import type { PhotoProofChoice } from '../../../contracts/photo-proof.ts';
import { forEachStoredText, STORED_TEXT_NAMES } from '../../../contracts/retailer-fields.ts';
import type { PhoneType, PinStatus, RetailerChange } from '../../../contracts/retailers.ts';
import { codeKey, instant } from '../columns.ts';

/** Ordered by code point in any locale, so that all texts with one start lie together. */
const sortKey = customType<{ data: string }>({ dataType: () => 'text collate "C"' });

// Queries must repeat an index's expression exactly, so each is written once, here.

/** Null for a deleted retailer, whose code is free again. */
export function liveCodeKey({ code, deletedAt }: Record<'code' | 'deletedAt', SQLWrapper>): SQL {
  return sql`(case when ${deletedAt} is null then ${codeKey(code)} end)`;
}

export function postalKey(postalCode: SQLWrapper): SQL {
  return sql`upper(translate(${postalCode}, U&' -\\00A0', ''))`;
}

export function phoneBackwards(phone: SQLWrapper): SQL {
  return sql`reverse(${phone} collate "C")`;
}

/** From the North Pole to the equator, on the map below. */
export const MAP_UNITS = 10_000_000;

/**
 * A place on a stereographic map around the North Pole. That map has no date line, and every
 * circle on the globe is a circle on it, so Postgres's own point index can find what is near.
 */
export function mapPoint(latitude: SQLWrapper, longitude: SQLWrapper): SQL {
  const radius = sql`${sql.raw(String(MAP_UNITS))} * tand(45 - greatest(${latitude}, -89.9) / 2)`;

  return sql`point(${radius} * cosd(${longitude}), ${radius} * sind(${longitude}))`;
}

/** What ties a store to people. */
const postColumns = { areaId: uuid(), repId: uuid(), managerId: uuid() };

/** Written only by retailers/save.ts, which keeps the tables below in step. */
export const retailers = pgTable(
  'retailers',
  {
    id: uuid().primaryKey(),
    code: text().notNull(),
    name: text().notNull(),
    ...forEachStoredText(() => text()),
    /** Both null while `pinStatus` is `none`. */
    latitude: doublePrecision(),
    longitude: doublePrecision(),
    pinStatus: text().$type<PinStatus>().notNull().default('confirmed'),
    /** Null for a store from before phones were told apart, until `migrate` has looked at it. */
    phoneType: text().$type<PhoneType>(),
    language: text(),
    /** Null follows the setting. */
    photoProof: text().$type<PhotoProofChoice>(),
    geocoded: boolean().notNull(),
    geofence: jsonb().$type<Geofence>(),
    timeZone: text().notNull(),
    ...postColumns,
    externalIds: jsonb().$type<Record<string, string>>().notNull(),
    hasAuthenticator: boolean().notNull(),
    nameKey: sortKey().notNull(),
    nameWords: sortKey().notNull(),
    /** Counts every change to the directory. The feed reads by it. */
    revision: bigint({ mode: 'number' }).notNull(),
    createdAt: instant().notNull(),
    updatedAt: instant().notNull(),
    /** A deleted retailer keeps its row, for its visits. */
    deletedAt: instant(),
  },
  (table) => [
    uniqueIndex('retailers_code').on(liveCodeKey(table)),
    uniqueIndex('retailers_revision').on(table.revision),
    index('retailers_name').on(table.nameKey, table.id),
    index('retailers_name_and_place').on(table.nameKey, table.latitude),
    index('retailers_phone').on(phoneBackwards(table.phone)),
    index('retailers_postal_code').on(postalKey(table.postalCode)),
    index('retailers_place').using('gist', mapPoint(table.latitude, table.longitude)),
    index('retailers_unconfirmed')
      .on(table.nameKey)
      .where(sql`${table.pinStatus} <> 'confirmed'`),
    index('retailers_zone').on(sql`lower(${table.zone})`),
    index('retailers_region').on(sql`lower(${table.region})`),
    index('retailers_territory').on(sql`lower(${table.territory})`),
    index('retailers_area').on(table.areaId),
    index('retailers_rep').on(table.repId),
    index('retailers_manager').on(table.managerId),
  ],
);

export type RetailerRow = typeof retailers.$inferSelect;

export const COPIED_COLUMNS = [
  'id',
  'code',
  'name',
  'latitude',
  'longitude',
  'geofence',
  'timeZone',
  'externalIds',
  'repId',
  'managerId',
  ...STORED_TEXT_NAMES,
] as const;

export type RetailerDetails = Pick<RetailerRow, (typeof COPIED_COLUMNS)[number]>;

/** What a visit keeps of its store. Its readers count on coordinates. */
export type RetailerCopy = RetailerDetails & Point;

/** A row for each word of each name. It repeats the other words, so the index alone can test them. */
export const retailerWords = pgTable(
  'retailer_words',
  { word: sortKey().notNull(), nameWords: sortKey().notNull(), retailerId: uuid().notNull() },
  (table) => [primaryKey({ columns: [table.word, table.nameWords, table.retailerId] })],
);

export const retailerExternalIds = pgTable(
  'retailer_external_ids',
  {
    /** Such as `erp:4711`. */
    ref: text().primaryKey(),
    retailerId: uuid().notNull(),
  },
  (table) => [index('retailer_external_ids_retailer').on(table.retailerId)],
);

/** Where a retailer was before it moved or was deleted, so the feed can tell those who had it. */
export const retailerDepartures = pgTable('retailer_departures', {
  revision: bigint({ mode: 'number' }).primaryKey(),
  retailerId: uuid().notNull(),
  zone: text(),
  region: text(),
  territory: text(),
  ...postColumns,
});

/** Who changed a pin, fence, phone, authenticator, area, rep or manager, and when. */
export const retailerChanges = pgTable(
  'retailer_changes',
  {
    /** A version 7 UUID, so changes sort as they were made. */
    id: uuid().primaryKey(),
    retailerId: uuid().notNull(),
    kind: text().$type<RetailerChange['field']>().notNull(),
    source: text().$type<RetailerChange['source']>().notNull().default('api'),
    /** Null when the store enrolled itself through its link. */
    changedBy: uuid(),
    changedAt: instant().notNull(),
    before: jsonb(),
    after: jsonb(),
  },
  (table) => [index('retailer_changes_retailer').on(table.retailerId, table.changedAt)],
);

export type RetailerChangeRow = typeof retailerChanges.$inferSelect;

/** A store has one live link at most: sending another replaces it. */
export const enrolmentLinks = pgTable('enrolment_links', {
  retailerId: uuid().primaryKey(),
  tokenHash: text().notNull().unique(),
  /** A texted link dies if the store's phone changes. */
  phone: text(),
  sentAt: instant().notNull(),
  handover: text().$type<'text' | 'download'>().notNull().default('text'),
  issuedBy: uuid(),
  /** The text that carries it. */
  messageId: uuid(),
  expiresAt: instant().notNull().defaultNow(),
});
