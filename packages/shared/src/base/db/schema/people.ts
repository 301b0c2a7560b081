import { boolean, index, jsonb, integer, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Role } from '../../../contracts/people.ts';
import { instant } from '../columns.ts';

export const users = pgTable(
  'users',
  {
    id: uuid().primaryKey(),
    email: text().notNull().unique(),
    name: text().notNull(),
    role: text().$type<Role>().notNull(),
    phone: text(),
    timeZone: text(),
    /** An address, not a reference: a manager may get an account later. */
    managerEmail: text(),
    zone: text(),
    region: text(),
    active: boolean().notNull().default(true),
    createdAt: instant().notNull(),
    updatedAt: instant().notNull(),
  },
  (table) => [
    index('users_phone').on(table.phone),
    index('users_manager_email').on(table.managerEmail),
  ],
);

export type UserRow = typeof users.$inferSelect;

/** Only `api` and `session` tokens sign a request. A `link` is traded once for a session. */
export type TokenKind = 'api' | 'session' | 'link' | 'tracker';

export const tokens = pgTable(
  'tokens',
  {
    id: uuid().primaryKey(),
    userId: uuid()
      .notNull()
      .references(() => users.id),
    kind: text().$type<TokenKind>().notNull(),
    hash: text().notNull().unique(),
    name: text(),
    createdAt: instant().notNull(),
    expiresAt: instant(),
  },
  (table) => [index('tokens_user').on(table.userId)],
);

export const regions = pgTable('regions', {
  id: uuid().primaryKey(),
  /** From `regionKey`: the pair, whatever its case. */
  key: text().notNull().unique(),
  zone: text().notNull(),
  region: text().notNull(),
  regionalManagerEmail: text(),
  zonalManagerEmail: text(),
});

export type RegionRow = typeof regions.$inferSelect;

export const auditLog = pgTable(
  'audit_log',
  {
    id: uuid().primaryKey(),
    at: instant().notNull(),
    actorEmail: text().notNull(),
    /** A method and route, such as `PATCH /v1/users/:id`, or a command. */
    action: text().notNull(),
    /** The id or reference of what was made or changed. */
    target: text(),
    /** The fields sent. Values are kept only where they are neither secret nor personal. */
    fields: jsonb().$type<Record<string, unknown>>().notNull(),
    status: integer(),
    requestId: text(),
  },
  (table) => [index('audit_log_at').on(table.at, table.id)],
);
