import {
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uuid,
} from 'drizzle-orm/pg-core';
import type { StoredProblem } from '../../../contracts/catalogue/import-problems-stored.ts';
import type { ImportKind } from '../../../contracts/imports.ts';
import type { RetailerPatch } from '../../../contracts/retailers.ts';
import type { CountryCode } from '../../kernel/phone.ts';
import { instant } from '../columns.ts';

/** An import's progress and outcome. The file itself is never stored. */
export const imports = pgTable(
  'imports',
  {
    id: uuid().primaryKey(),
    kind: text().$type<ImportKind>().notNull(),
    dryRun: boolean().notNull(),
    rows: integer().notNull(),
    created: integer().notNull().default(0),
    updated: integer().notNull().default(0),
    unchanged: integer().notNull().default(0),
    refused: integer().notNull().default(0),
    geocoding: integer().notNull().default(0),
    problemCount: integer().notNull().default(0),
    startedBy: uuid().notNull(),
    startedAt: instant().notNull(),
    progressedAt: instant().notNull(),
  },
  (table) => [index('imports_started').on(table.startedAt, table.id)],
);

export type ImportRow = typeof imports.$inferSelect;

export const importProblems = pgTable(
  'import_problems',
  {
    importId: uuid()
      .notNull()
      .references(() => imports.id, { onDelete: 'cascade' }),
    /** The problems of one batch of rows share a record. This is the first one's place among all. */
    position: integer().notNull(),
    problems: jsonb().$type<StoredProblem[]>().notNull(),
  },
  (table) => [primaryKey({ columns: [table.importId, table.position] })],
);

/** Rows with an address and no position, until the worker has asked the geocoder. */
export const importAddresses = pgTable(
  'import_addresses',
  {
    importId: uuid()
      .notNull()
      .references(() => imports.id, { onDelete: 'cascade' }),
    rowNumber: integer().notNull(),
    edit: jsonb().$type<RetailerPatch>().notNull(),
    country: text().$type<CountryCode>(),
    /** The header of the address column, for a problem to name. */
    header: text(),
    failures: integer().notNull().default(0),
  },
  (table) => [primaryKey({ columns: [table.importId, table.rowNumber] })],
);
