import { isDeepStrictEqual } from 'node:util';
import { and, eq, isNotNull, lt, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import { planMarks } from '../../base/db/schema/plans.ts';
import { tracks } from '../../base/db/schema/tracks.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { anyOf, updateAll, writeTogether } from '../../base/db/sets.ts';
import { only } from '../../base/kernel/lists.ts';
import { readTodayOfUsers } from '../../org/people/today.ts';
import { submissionFilters } from '../visits/filters.ts';
import { readPlanFacts } from './facts.ts';
import { type Calls, createPlanner } from './planner.ts';

// A rep with no signal starts the day unheard. So an edit keeps the plan that it replaces, and the
// day is fixed as it stood when they began.

/** Call it before an edit, with these people's marks held. */
export async function keepTodaysPlans(db: Db, repIds: string[], now: Date): Promise<void> {
  const today = await readTodayOfUsers(db, now, anyOf(users.id, repIds));

  const open = await db
    .select({
      repId: planMarks.repId,
      earlierPlans: planMarks.earlierPlans,
      date: sql`${today}::text`.mapWith(String),
    })
    .from(planMarks)
    .innerJoin(users, eq(users.id, planMarks.repId))
    .where(and(anyOf(planMarks.repId, repIds), lt(planMarks.fixedThrough, today)));
  if (open.length === 0) return;

  const dates = open.map(({ date }) => date).sort();
  const period = { from: only(dates), to: only(dates.slice(-1)) };
  const planOf = createPlanner(await readPlanFacts(db, repIds, period));

  const marks = open.map(({ repId, date, earlierPlans }) => {
    const calls = planOf(repId, date);
    const kept = earlierPlans ?? [];
    const others = isDeepStrictEqual(kept.at(-1)?.calls, calls) ? kept.slice(0, -1) : kept;

    return { repId, earlierPlans: [...others, { date, untilMs: now.getTime(), calls }] };
  });

  await writeTogether(db, [updateAll(planMarks, 'repId', marks)]);
}

/** By person and date: the plan that they began a day with, where it had calls and has been edited since. */
export async function readBegunPlans(db: Db, repIds: string[]): Promise<Map<string, Calls>> {
  const edited = await db
    .select()
    .from(planMarks)
    .where(and(anyOf(planMarks.repId, repIds), isNotNull(planMarks.earlierPlans)));

  const begun = new Map<string, Calls>();

  for (const [date, marks] of Map.groupBy(edited, (mark) => mark.earlierPlans?.[0]?.date)) {
    if (!date) continue;

    const ids = marks.map(({ repId }) => repId);

    const starts = await db
      .select({ repId: visits.repId, at: visits.capturedAt })
      .from(visits)
      .where(and(anyOf(visits.repId, ids), submissionFilters(visits, { from: date, to: date })))
      .unionAll(
        db
          .select({ repId: tracks.userId, at: tracks.startedAt })
          .from(tracks)
          .where(and(anyOf(tracks.userId, ids), eq(tracks.date, date))),
      );
    const startsByRep = Map.groupBy(starts, ({ repId }) => repId);

    for (const { repId, earlierPlans } of marks) {
      const startMs = Math.min(...(startsByRep.get(repId) ?? []).map(({ at }) => at.getTime()));
      const plan = earlierPlans?.find(({ untilMs }) => startMs < untilMs);

      if (plan?.calls.retailerIds.length) begun.set(repId + date, plan.calls);
    }
  }

  return begun;
}
