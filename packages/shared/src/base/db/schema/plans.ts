import {
  boolean,
  bigint,
  date,
  index,
  integer,
  jsonb,
  pgTable,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { instant } from '../columns.ts';

export const planRules = pgTable(
  'plan_rules',
  {
    id: uuid().primaryKey(),
    /** On a day with several rules, the earlier one's stores come first. */
    serial: bigint({ mode: 'number' }).notNull().generatedAlwaysAsIdentity(),
    repId: uuid().notNull(),
    name: text(),
    retailerIds: uuid().array().notNull(),
    from: date().notNull(),
    to: date(),
    date: date(),
    weekdays: integer().array(),
    weeksOfMonth: integer().array(),
    everyWeeks: integer(),
    createdAt: instant().notNull(),
  },
  (table) => [
    index('plan_rules_rep').on(table.repId),
    uniqueIndex('plan_rules_serial').on(table.serial),
  ],
);

export type PlanRuleRow = typeof planRules.$inferSelect;

export const daysOff = pgTable(
  'days_off',
  {
    id: uuid().primaryKey(),
    from: date().notNull(),
    to: date().notNull(),
    reason: text().notNull(),
    repId: uuid(),
    standInId: uuid(),
    zone: text(),
    region: text(),
    territory: text(),
  },
  (table) => [index('days_off_to').on(table.to)],
);

export type DaysOffRow = typeof daysOff.$inferSelect;

/** A day's plan as it stood until an edit. */
export interface EarlierPlan {
  date: string;
  untilMs: number;
  calls: Pick<PlanDayRow, 'retailerIds' | 'areaIds' | 'isOff'>;
}

/** Up to this day a person's plans are fixed, those with no calls too. Whoever has no mark has no plan. */
export const planMarks = pgTable('plan_marks', {
  repId: uuid().primaryKey(),
  fixedThrough: date().notNull(),
  /** Oldest first, of a day that is not fixed yet: the person may have begun it offline. */
  earlierPlans: jsonb().$type<EarlierPlan[]>(),
});

/** A fixed day that had calls, or was a day off. It never changes. */
export const planDays = pgTable(
  'plan_days',
  {
    repId: uuid().notNull(),
    date: date().notNull(),
    retailerIds: uuid().array().notNull(),
    /** Each of those stores' areas, as they were. */
    areaIds: uuid().array().$type<(string | null)[]>().notNull(),
    isOff: boolean().notNull(),
    /** Everyone who was above the person. */
    ownerIds: uuid().array().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.repId, table.date] }),
    index('plan_days_date').on(table.date),
  ],
);

export type PlanDayRow = typeof planDays.$inferSelect;

export const planSkips = pgTable(
  'plan_skips',
  {
    repId: uuid().notNull(),
    date: date().notNull(),
    retailerId: uuid().notNull(),
    reason: text().notNull(),
    createdAt: instant().notNull(),
  },
  (table) => [primaryKey({ columns: [table.repId, table.date, table.retailerId] })],
);
