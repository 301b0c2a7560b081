import { sql } from 'drizzle-orm';
import { date, index, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { Notice } from '../../../contracts/catalogue/notices.ts';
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
    index('follow_ups_waiting')
      .on(table.dueAt)
      .where(sql`${table.status} = 'scheduled'`),
  ],
);

export type FollowUpRow = typeof followUps.$inferSelect;

export const notifications = pgTable(
  'notifications',
  {
    id: uuid().primaryKey(),
    userId: uuid().notNull(),
    visitId: uuid().notNull(),
    /** Only where there is no visit to ask. */
    retailerId: uuid(),
    /** A reminder has a text, and anything else a notice. */
    text: text(),
    notice: jsonb().$type<Notice>(),
    /** The day whose rejections it tells of. */
    rejectedDay: date(),
    createdAt: instant().notNull(),
    readAt: instant(),
  },
  (table) => [
    index('notifications_user').on(table.userId, table.createdAt),
    index('notifications_created_at').on(table.createdAt),
  ],
);

export type NotificationRow = typeof notifications.$inferSelect;
