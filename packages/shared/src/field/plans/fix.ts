import { type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { IdRow, queryRows } from '../../base/db/rows.ts';
import { outbox } from '../../base/db/schema/outbox.ts';
import { users } from '../../base/db/schema/people.ts';
import { type PlanDayRow, planDays, planMarks, planSkips } from '../../base/db/schema/plans.ts';
import { tracks } from '../../base/db/schema/tracks.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { anyOf, insertAll, updateAll, writeTogether } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addDays, datesBetween, localDateOf } from '../../base/kernel/calendar.ts';
import { addMs, DAY_MS, MINUTE_MS } from '../../base/kernel/clock.ts';
import { inChunks, only, unique } from '../../base/kernel/lists.ts';
import { defineJob } from '../../base/outbox/job.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Entry } from '../../contracts/evidence.ts';
import { readChart } from '../../org/areas/chart.ts';
import { readTodayOfUsers } from '../../org/people/today.ts';
import { appendEntries, appendLater } from '../../proof/evidence/log.ts';
import { afterVisitJob } from '../visits/jobs.ts';
import { readBegunPlans } from './earlier-plans.ts';
import { readPlanFacts } from './facts.ts';
import { createPlanner } from './planner.ts';

// A day is fixed once its person has started it, or it has passed. Every edit fixes what is due
// first, so it does not matter how late the worker is.

/** Few enough that the process is soon free for a store's code. */
const PEOPLE_AT_ONCE = 200;

export const fixDaysJob = defineJob({
  name: 'plans.fix-days',
  queue: 'upkeep',
  payload: Type.Object({}),
  repeats: '* * * * *',
});

const Due = Type.Object({
  repId: Type.String(),
  email: Type.String(),
  fixedThrough: Type.String(),
  dueThrough: Type.String(),
});

/** An expression for the last day that each of these `users` has started or left behind. */
async function readDueThrough(db: Db, repIds: string[], now: Date): Promise<SQL> {
  const today = await readTodayOfUsers(db, now, anyOf(users.id, repIds));
  const lately = addMs(now, -2 * DAY_MS);

  return sql`greatest(${today} - 1,
    (select max(local_date) from ${visits} where rep_id = ${users.id} and captured_at > ${lately}),
    (select max(date) from ${tracks} where user_id = ${users.id}),
    (select max(date) from ${planSkips} where rep_id = ${users.id}))`;
}

function planEntry({ repId, date, retailerIds }: PlanDayRow, repEmail: string | undefined): Entry {
  return { kind: 'plan', repId, facts: { date, retailerIds }, personal: { repId, repEmail } };
}

/** Fixes these people's days that are due, and gives the entries that the evidence log is owed. */
async function fixDueDays(db: Db, repIds: string[], now: Date): Promise<Entry[]> {
  const dueThrough = await readDueThrough(db, repIds, now);
  const marks = await queryRows(
    db,
    Due,
    sql`select rep_id as "repId", email, fixed_through::text as "fixedThrough", ${dueThrough}::text as "dueThrough"
      from ${planMarks} join ${users} on ${users.id} = rep_id
      where rep_id = any(${sql.param(repIds)}) order by rep_id for update of plan_marks`,
  );

  const due = marks.filter((mark) => mark.fixedThrough < mark.dueThrough);
  if (due.length === 0) return [];

  const ids = due.map(({ repId }) => repId);
  const emails = new Map(due.map(({ repId, email }) => [repId, email]));
  const bounds = due.flatMap((mark) => [mark.fixedThrough, mark.dueThrough]).sort();
  const period = { from: addDays(only(bounds), 1), to: only(bounds.slice(-1)) };
  const planOf = createPlanner(await readPlanFacts(db, ids, period));
  const chart = await readChart(db, ids);
  const begun = await readBegunPlans(db, ids);

  const days = due
    .flatMap(({ repId, fixedThrough, dueThrough: last }) => {
      const ownerIds = chart.superiorsOf(repId);

      return datesBetween(fixedThrough, last)
        .slice(1)
        .map((date) => ({
          repId,
          date,
          ownerIds,
          ...(begun.get(repId + date) ?? planOf(repId, date)),
        }));
    })
    .filter(({ retailerIds, isOff }) => retailerIds.length > 0 || isOff);

  await writeTogether(db, [
    insertAll(planDays, days),
    updateAll(
      planMarks,
      'repId',
      due.map((mark) => ({ repId: mark.repId, fixedThrough: mark.dueThrough, earlierPlans: null })),
    ),
  ]);

  return days
    .filter(({ retailerIds }) => retailerIds.length > 0)
    .map((day) => planEntry(day, emails.get(day.repId)));
}

/** Call it before a change that bears on these people's plans. It holds them until the commit. */
export async function fixBeforeChange(
  unit: UnitOfWork,
  repIds: string[],
  now: Date,
): Promise<void> {
  const entries = await fixDueDays(unit.db, repIds, now);
  const dueThrough = await readDueThrough(unit.db, repIds, now);

  // Whoever had no plan until now has had none on the days that are already fixed.
  await unit.db.execute(sql`insert into ${planMarks} (rep_id, fixed_through)
    select id, ${dueThrough} from ${users} where id = any(${sql.param(repIds)}) order by id on conflict do nothing`);

  if (entries.length > 0) await appendLater(unit, ...entries);
}

/**
 * For everyone whose day has passed or begun. Call it before a change that may bear on anyone's
 * plan: of a holiday, a store, a person, a region or the time zone.
 */
export async function fixAllDueDays(deps: Deps): Promise<void> {
  const now = deps.clock.now();
  const lately = localDateOf(addMs(now, -2 * DAY_MS), 'UTC');
  const today = await readTodayOfUsers(deps.db, now);

  // The job that follows a visit fixes its day, so only those that wait for it are looked at.
  const unprocessedIds = sql`select jsonb_array_elements_text(payload -> 'visitIds')::uuid
    from ${outbox} where name = ${afterVisitJob.name} and sweep_at < ${addMs(now, MINUTE_MS)}`;

  const due = await queryRows(
    deps.db,
    IdRow,
    sql`select rep_id as id from ${planMarks} join ${users} on ${users.id} = rep_id where fixed_through < ${today} - 1
      union select rep_id from ${planMarks} join ${tracks} on user_id = rep_id where date > fixed_through and date >= ${lately}
      union select rep_id from ${planMarks} join ${visits} using (rep_id)
        where local_date > fixed_through and ${visits.id} = any(array(${unprocessedIds}))`,
  );

  for (const some of inChunks(
    due.map(({ id }) => id),
    PEOPLE_AT_ONCE,
  )) {
    await inTransaction(deps, async (unit) =>
      appendEntries(unit, await fixDueDays(unit.db, some, now), now),
    );
  }
}

/** For people whose visits have just arrived. Most have no plan, or have fixed the day already. */
export async function fixStartedDays(
  db: Db,
  started: { repId: string; localDate: string }[],
  now: Date,
): Promise<Entry[]> {
  const marks = await db
    .select()
    .from(planMarks)
    .where(anyOf(planMarks.repId, unique(started.map(({ repId }) => repId))));
  const fixed = new Map(marks.map(({ repId, fixedThrough }) => [repId, fixedThrough]));
  const ids = started
    .filter(({ repId, localDate }) => (fixed.get(repId) ?? localDate) < localDate)
    .map(({ repId }) => repId);

  return ids.length > 0 ? fixDueDays(db, ids, now) : [];
}
