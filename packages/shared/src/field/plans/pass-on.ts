import { randomUUIDv7 } from 'node:crypto';
import { and, eq, gt, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { daysOff, planMarks, planRules } from '../../base/db/schema/plans.ts';
import { updateAll, writeTogether } from '../../base/db/sets.ts';
import { addDays, datesBetween } from '../../base/kernel/calendar.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { beginPlanChange } from './change.ts';
import { readMarks } from './days.ts';
import { afterDay, fallsOn, lastsUntil, type Schedule } from './schedule.ts';

function lastFixedDayOf(repId: string): SQL {
  return sql`(select fixed_through from ${planMarks} where rep_id = ${repId})`;
}

/** A person's rules that have days to come. */
export function isRuleHeldBy(repId: string): SQL | undefined {
  return and(eq(planRules.repId, repId), lastsUntil(sql`${lastFixedDayOf(repId)} + 1`));
}

/**
 * Rules as their next holder gets them: without a day that the last holder has begun, which would
 * otherwise be planned twice. One with no other day is left out. Call `beginPlanChange` first.
 */
export async function forNextHolder<Rule extends Schedule>(
  db: Db,
  rules: Rule[],
  fromId: string,
  toId: string,
): Promise<Rule[]> {
  const marks = await readMarks(db, [fromId, toId]);
  const [given, taken] = [marks.get(fromId), marks.get(toId)];
  if (!given || !taken || given <= taken) return rules;

  const begun = datesBetween(addDays(taken, 1), given);

  return rules.flatMap((rule) =>
    begun.some((date) => fallsOn(rule, date)) ? (afterDay(rule, given) ?? []) : rule,
  );
}

/** A leave that is under way is split, so that it still says who stood in on the days gone. */
async function passOnStandingIn(
  db: Db,
  held: SQL | undefined,
  fromId: string,
  toId: string,
): Promise<void> {
  const last = (await readMarks(db, [fromId])).get(fromId) ?? '';

  for (const leave of await db.select().from(daysOff).where(held)) {
    const standInId = leave.repId === toId ? null : toId;
    const isIt = eq(daysOff.id, leave.id);

    if (leave.from > last) {
      await db.update(daysOff).set({ standInId }).where(isIt);
    } else {
      await db.update(daysOff).set({ to: last }).where(isIt);
      await db
        .insert(daysOff)
        .values({ ...leave, id: randomUUIDv7(), from: addDays(last, 1), standInId });
    }
  }
}

/** Gives one person's rules, and the leaves that they cover, to another. Fixed days stay theirs. */
export async function passOnPlans(
  unit: UnitOfWork,
  fromId: string,
  toId: string,
  now: Date,
): Promise<void> {
  const { db } = unit;
  const held = isRuleHeldBy(fromId);
  const covered = and(eq(daysOff.standInId, fromId), gt(daysOff.to, lastFixedDayOf(fromId)));
  if ((await db.$count(planRules, held)) + (await db.$count(daysOff, covered)) === 0) return;

  await beginPlanChange(unit, [fromId, toId], now);

  const rules = await forNextHolder(
    db,
    await db.select().from(planRules).where(held),
    fromId,
    toId,
  );

  await writeTogether(db, [
    updateAll(
      planRules,
      'id',
      rules.map(({ id, from }) => ({ id, repId: toId, from })),
    ),
  ]);
  await passOnStandingIn(db, covered, fromId, toId);
}
