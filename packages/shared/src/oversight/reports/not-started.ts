import { and, eq, inArray, ne } from 'drizzle-orm';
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
import { scheduleWebPushes } from '../../messaging/web-push/schedule.ts';
import { readTeamDay } from './team.ts';

/** A notice that the worker was away for is still worth sending for this long. */
const WINDOW_MS = 30 * MINUTE_MS;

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

async function tell(deps: Deps, managerId: string, date: string): Promise<void> {
  const team = await readTeamDay(
    deps,
    and(eq(users.managerId, managerId), ne(users.id, managerId)),
    date,
  );
  const late = team.filter(({ status, planned }) => status === 'not_started' && planned > 0);
  if (late.length === 0) return;

  const key = { id: noticeIdOf(managerId, date), userId: managerId };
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
    .select({ id: users.id, timeZone: users.timeZone })
    .from(users)
    .where(and(eq(users.active, true), inArray(users.role, ['manager', 'admin'])));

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

    for (const { id } of some.filter((manager) => !toldIds.has(manager.id)))
      await tell(deps, id, date);
  }
}
