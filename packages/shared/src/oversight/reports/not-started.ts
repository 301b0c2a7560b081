import { and, eq, inArray, ne, or, type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { notifications } from '../../base/db/schema/follow-ups.ts';
import { users } from '../../base/db/schema/people.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { instantAt, localDateOf } from '../../base/kernel/calendar.ts';
import { MINUTE_MS } from '../../base/kernel/clock.ts';
import { uuidFrom } from '../../base/kernel/keys.ts';
import { defineJob } from '../../base/outbox/job.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { Role } from '../../contracts/people.ts';
import { scheduleWebPushes } from '../../messaging/web-push/schedule.ts';
import { isInTeamOf } from '../../org/access/people.ts';
import { type Actor, OPERATOR } from '../../org/people/actor.ts';
import { readTeamDay } from './team.ts';

/** A notice that the worker was away for is still worth sending for this long. */
const WINDOW_MS = 30 * MINUTE_MS;

const TOLD_ROLES: Role[] = ['manager', 'admin'];

export const tellOfNotStartedJob = defineJob({
  name: 'plans.not-started',
  queue: 'upkeep',
  payload: Type.Object({}),
  repeats: '* * * * *',
});

/** The same for a manager and a day, so that they are told once. */
function noticeIdOf(managerId: string, date: string): string {
  return uuidFrom(`not started ${managerId} ${date}`);
}

/** Those who report to them, and anyone further under them who has no manager to be told. */
function isAnsweredForBy(manager: Actor): SQL | undefined {
  const hasNoManager = sql`not exists (select from ${users} own
    where own.id = ${users.managerId} and own.id <> ${users.id} and own.active and own.role in ${TOLD_ROLES})`;

  return and(
    ne(users.id, manager.id),
    or(eq(users.managerId, manager.id), and(hasNoManager, isInTeamOf(manager, users.id))),
  );
}

async function tell(deps: Deps, manager: Actor, date: string): Promise<void> {
  const team = await readTeamDay(deps, isAnsweredForBy(manager), date);
  const late = team.filter(({ status, planned }) => status === 'not_started' && planned > 0);
  if (late.length === 0) return;

  const key = { id: noticeIdOf(manager.id, date), userId: manager.id };
  const params = {
    date,
    userIds: late.map(({ userId }) => userId),
    names: late.map(({ name }) => name),
  };

  await inTransaction(deps, async (unit) => {
    const { rowCount } = await unit.db
      .insert(notifications)
      .values({
        ...key,
        visitId: key.id,
        retailerId: key.id,
        notice: { reason: 'not_started', params },
        createdAt: deps.clock.now(),
      })
      .onConflictDoNothing();

    if (rowCount) await scheduleWebPushes(unit, [{ ...key, requestIds: [] }]);
  });
}

/** At the set hour on each manager's own clock, names their people who have a plan and have not started. */
export async function tellOfNotStarted(deps: Deps): Promise<void> {
  const { db, clock } = deps;
  const now = clock.now();
  const settings = await readSettings(db);
  if (!settings.notStartedNoticeTime) return;

  const managers = await db
    .select()
    .from(users)
    .where(and(eq(users.active, true), ne(users.id, OPERATOR.id), inArray(users.role, TOLD_ROLES)));

  for (const [timeZone, some] of Map.groupBy(
    managers,
    (manager) => manager.timeZone ?? settings.timeZone,
  )) {
    const date = localDateOf(now, timeZone);
    const lateMs =
      now.getTime() - instantAt(date, settings.notStartedNoticeTime, timeZone).getTime();
    if (lateMs < 0 || lateMs >= WINDOW_MS) continue;

    const told = await db
      .select({ userId: notifications.userId })
      .from(notifications)
      .where(
        anyOf(
          notifications.id,
          some.map(({ id }) => noticeIdOf(id, date)),
        ),
      );
    const toldIds = new Set(told.map(({ userId }) => userId));

    for (const manager of some.filter(({ id }) => !toldIds.has(id)))
      await tell(deps, manager, date);
  }
}
