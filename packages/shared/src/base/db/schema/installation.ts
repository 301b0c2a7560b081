import { sql } from 'drizzle-orm';
import { boolean, check, jsonb, pgTable, text } from 'drizzle-orm/pg-core';
import type { Settings } from '../../../contracts/settings.ts';
import { instant } from '../columns.ts';

/** One row, for what the whole organisation has once. */
export const installation = pgTable(
  'installation',
  {
    id: boolean().primaryKey().default(true),
    /** Sealed under APP_SECRET. Rotating that secret rewrites this value and nothing else. */
    sealedRootKey: text().notNull(),
    /** Only what an admin has changed. */
    settings: jsonb().$type<Partial<Settings>>().notNull().default({}),
    createdAt: instant().notNull(),
  },
  (table) => [check('installation_single_row', sql`${table.id}`)],
);
