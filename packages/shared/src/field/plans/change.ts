import { and, eq, gte, isNotNull, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isTrue } from '../../base/db/rows.ts';
import { users } from '../../base/db/schema/people.ts';
import { daysOff } from '../../base/db/schema/plans.ts';
import { localDateOf } from '../../base/kernel/calendar.ts';
import { addMs, DAY_MS } from '../../base/kernel/clock.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { MAX_PLAN_DAYS } from '../../contracts/plans.ts';
import { isInTeamOf } from '../../org/access/people.ts';
import { may } from '../../org/access/permissions.ts';
import type { Actor } from '../../org/people/actor.ts';
import { keepTodaysPlans } from './earlier-plans.ts';
import { fixBeforeChange } from './fix.ts';

/** A person's rules also make the days of whoever stands in for them. */
async function withStandIns(db: Db, repIds: string[], now: Date): Promise<string[]> {
  const leaves = await db
    .select()
    .from(daysOff)
    .where(
      and(
        isNotNull(daysOff.standInId),
        gte(daysOff.to, localDateOf(addMs(now, -MAX_PLAN_DAYS * DAY_MS), 'UTC')),
      ),
    );

  const byRep = Map.groupBy(leaves, ({ repId }) => repId);
  const reached = new Set(repIds);

  for (const id of reached) {
    for (const { standInId } of byRep.get(id) ?? []) reached.add(standInId ?? id);
  }

  return [...reached];
}

/** The one way to begin a change of these people's rules or leave: it keeps the past as it was. */
export async function beginPlanChange(
  unit: UnitOfWork,
  repIds: string[],
  now: Date,
): Promise<void> {
  const reachedIds = await withStandIns(unit.db, repIds, now);

  await fixBeforeChange(unit, reachedIds, now);
  await keepTodaysPlans(unit.db, reachedIds, now);
}

/** A manager who set their own plan and leave would set their own figures. */
export function isOwnPlan(actor: Actor, personId: string | null): boolean {
  return personId?.toLowerCase() === actor.id && !may(actor, 'managePeople');
}

export async function refusalToPlanFor(
  db: Db,
  actor: Actor,
  field: string,
  personId: string,
): Promise<Refusal | null> {
  const [person] = await db
    .select({ active: users.active, isTheirs: isTrue(isInTeamOf(actor, users.id) ?? sql`true`) })
    .from(users)
    .where(eq(users.id, personId));

  if (person && (!person.isTheirs || isOwnPlan(actor, personId)))
    return refusalFor('forbidden.not_your_team');

  return person?.active ? null : refusalFor('person_unavailable', { field });
}
