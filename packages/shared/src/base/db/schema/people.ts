import {
  boolean,
  index,
  integer,
  jsonb,
  pgTable,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import type { Role } from '../../../contracts/people.ts';
import { codeKey, instant } from '../columns.ts';

/** Every person, from the moment that anything names them. Records refer to them by id alone. */
export const users = pgTable(
  'users',
  {
    id: uuid().primaryKey(),
    email: text().notNull().unique(),
    /** Kept so that erasure also finds them in pushes that were written before a change. */
    formerEmails: text().array().notNull().default([]),
    code: text(),
    name: text().notNull(),
    /** False while only a list has named them. Until then they are not `active` either. */
    hasAccount: boolean().notNull().default(true),
    role: text().$type<Role>().notNull(),
    language: text(),
    phone: text(),
    timeZone: text(),
    managerId: uuid(),
    zone: text(),
    region: text(),
    areaId: uuid(),
    active: boolean().notNull().default(true),
    /** Kept here, since a session leaves nothing behind when it ends. */
    firstSignedInAt: instant(),
    createdAt: instant().notNull(),
    updatedAt: instant().notNull(),
  },
  (table) => [
    uniqueIndex('users_code').on(codeKey(table.code)),
    index('users_phone').on(table.phone),
    index('users_manager').on(table.managerId),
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
  (table) => [
    index('tokens_user').on(table.userId),
    index('tokens_expires_at').on(table.expiresAt),
  ],
);

export const auditLog = pgTable(
  'audit_log',
  {
    id: uuid().primaryKey(),
    at: instant().notNull(),
    actorId: uuid().notNull(),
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
