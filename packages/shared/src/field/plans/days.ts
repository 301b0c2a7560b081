import { and, between } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type PlanDayRow, planDays, planMarks } from '../../base/db/schema/plans.ts';
import { anyOf } from '../../base/db/sets.ts';
import { datesBetween } from '../../base/kernel/calendar.ts';
import { readBegunPlans } from './earlier-plans.ts';
import { type Period, readPlanFacts } from './facts.ts';
import { createPlanner } from './planner.ts';

export type Day = Omit<PlanDayRow, 'ownerIds'> & { isFixed: boolean };

/** By person. Whoever has never had a plan has no entry. */
export async function readMarks(db: Db, repIds: string[]): Promise<Map<string, string>> {
  const marks = await db.select().from(planMarks).where(anyOf(planMarks.repId, repIds));

  return new Map(marks.map(({ repId, fixedThrough }) => [repId, fixedThrough]));
}

/** What the rules make of each of these people's days that comes after their mark. */
export async function readOpenDays(
  db: Db,
  repIds: string[],
  marks: Map<string, string>,
  period: Period,
): Promise<Day[]> {
  const isOpen = (repId: string, date: string): boolean => date > (marks.get(repId) ?? '');
  const ids = repIds.filter((repId) => isOpen(repId, period.to));
  const dates = datesBetween(period.from, period.to).filter((date) =>
    ids.some((repId) => isOpen(repId, date)),
  );

  if (!dates[0]) return [];

  const planOf = createPlanner(await readPlanFacts(db, ids, { from: dates[0], to: period.to }));

  // A phone asks for its plan straight after its visits, before the worker has fixed the day.
  const begun = await readBegunPlans(db, ids);

  return ids.flatMap((repId) =>
    dates
      .filter((date) => isOpen(repId, date))
      .map((date) => ({
        repId,
        date,
        isFixed: false,
        ...(begun.get(repId + date) ?? planOf(repId, date)),
      })),
  );
}

/** These people's days, fixed or not. A fixed day that had no plan is left out. */
export async function readPlanDays(db: Db, repIds: string[], period: Period): Promise<Day[]> {
  const marks = await readMarks(db, repIds);

  const fixed = await db
    .select()
    .from(planDays)
    .where(and(anyOf(planDays.repId, repIds), between(planDays.date, period.from, period.to)));

  return [
    // One that was fixed between the two reads is among the open ones.
    ...fixed
      .filter(({ repId, date }) => date <= (marks.get(repId) ?? ''))
      .map((day) => ({ ...day, isFixed: true })),
    ...(await readOpenDays(db, repIds, marks, period)),
  ];
}
