import { sql } from 'drizzle-orm';
import {
  integer,
  bit,
  index,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { bytes, instant } from '../columns.ts';
/** A photo belongs to its uploader: the same bytes from two people are two rows. */
export const photos = pgTable(
  'photos',
  {
    /** Also its name in the bucket. */
    id: uuid().primaryKey(),
    sha256: text().notNull(),
    userId: uuid().notNull(),
    uploadedAt: instant().notNull(),
    sizeBytes: integer().notNull(),
    /** Null while it is in the bucket. */
    jpeg: bytes(),
    /** A tiny grey copy, by which it is compared with others. */
    sketch: bytes().notNull(),
  },
  (table) => [
    uniqueIndex('photos_sha256').on(table.sha256, table.userId),
    index('photos_user').on(table.userId, table.uploadedAt),
    index('photos_uploaded_at').on(table.uploadedAt),
  ],
);

/** The index of likeness: photos that look alike share a key, or nearly. */
export const photoKeys = pgTable(
  'photo_keys',
  {
    key: integer().notNull(),
    photoId: uuid()
      .notNull()
      .references(() => photos.id, { onDelete: 'cascade' }),
    /** More of the same bits, as zeros and ones, to put the likeliest first. */
    signature: bit({ dimensions: 64 }).notNull(),
  },
  (table) => [index('photo_keys_key').on(table.key), index('photo_keys_photo').on(table.photoId)],
);

/** A record names a photo, which may not have arrived. This outlives the photo. */
export const photoClaims = pgTable(
  'photo_claims',
  {
    sha256: text().notNull(),
    userId: uuid().notNull(),
    /** The id of a visit, an attempt or a proposal. */
    recordId: uuid().notNull(),
    /** When a visit's photo counts as missing. Null once it has come, or has been flagged. */
    dueAt: instant(),
  },
  (table) => [
    primaryKey({ columns: [table.sha256, table.userId, table.recordId] }),
    index('photo_claims_user').on(table.userId),
    index('photo_claims_due_at')
      .on(table.dueAt)
      .where(sql`${table.dueAt} is not null`),
  ],
);

export type PhotoClaimRow = typeof photoClaims.$inferSelect;
