import { planSkips } from '../../base/db/schema/plans.ts';
import type { Deps } from '../../base/deps.ts';
import { localDateOf } from '../../base/kernel/calendar.ts';
import { refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { DayPlan, NewSkip } from '../../contracts/plans.ts';
import type { Actor } from '../../org/people/actor.ts';
import { readPlanDays } from './days.ts';
import { fixBeforeChange } from './fix.ts';
import { readPlan } from './read.ts';

/** A skipped call still counts as planned. Skipping starts the day, and a repeat changes nothing. */
export async function skipCall(
  deps: Deps,
  rep: Actor,
  { date, reason, authorId, ...typed }: NewSkip,
): Promise<Result<DayPlan>> {
  const now = deps.clock.now();
  const retailerId = typed.retailerId.toLowerCase();

  if (authorId && authorId.toLowerCase() !== rep.id) return refuse(refusalFor('wrong_author.skip'));

  const today = localDateOf(now, rep.timeZone ?? (await readSettings(deps.db)).timeZone);
  const [day] =
    date <= today ? await readPlanDays(deps.db, [rep.id], { from: date, to: date }) : [];
  if (!day?.retailerIds.includes(retailerId)) return refuse(refusalFor('not_found.planned_call'));

  await inTransaction(deps, async (unit) => {
    await unit.db
      .insert(planSkips)
      .values({ repId: rep.id, date, retailerId, reason: reason.trim(), createdAt: now })
      .onConflictDoNothing();
    await fixBeforeChange(unit, [rep.id], now);
  });

  return readPlan(deps, rep, { date });
}
