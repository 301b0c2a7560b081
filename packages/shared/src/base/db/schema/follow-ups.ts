import { date, index, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { FollowUpStatus } from '../../../contracts/visits.ts';
import { instant } from '../columns.ts';

export const followUps = pgTable(
  'follow_ups',
  {
    visitId: uuid().primaryKey(),
    /** Who is to go back: the visit's rep, until it is handed to someone else. */
    repId: uuid().notNull(),
    /** The next visit date, and the reminder time on it at the store. */
    dueOn: date().notNull(),
    dueAt: instant().notNull(),
    status: text().$type<FollowUpStatus>().notNull(),
  },
  (table) => [
    index('follow_ups_rep').on(table.repId, table.dueOn),
    index('follow_ups_due_on').on(table.dueOn),
  ],
);

export type FollowUpRow = typeof followUps.$inferSelect;

export const notifications = pgTable(
  'notifications',
  {
    id: uuid().primaryKey(),
    userId: uuid().notNull(),
    visitId: uuid().notNull(),
    text: text().notNull(),
    createdAt: instant().notNull(),
    readAt: instant(),
  },
  (table) => [index('notifications_user').on(table.userId, table.createdAt)],
);

export type NotificationRow = typeof notifications.$inferSelect;
