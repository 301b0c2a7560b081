import { randomUUID } from 'node:crypto';
import { and, eq, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { type PlanRuleRow, planRules } from '../../base/db/schema/plans.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { only, unique } from '../../base/kernel/lists.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { Page } from '../../contracts/pages.ts';
import type { NewPlanRule, PlanRule, PlanRulePatch, PlanRuleQuery } from '../../contracts/plans.ts';
import { isLive } from '../../directory/retailers/find.ts';
import { isInTeamOf } from '../../org/access/people.ts';
import type { Actor } from '../../org/people/actor.ts';
import { beginPlanChange, isOwnPlan, refusalToPlanFor } from './change.ts';
import { forNextHolder } from './pass-on.ts';
import { type Schedule, toSchedule } from './schedule.ts';

export type RuleValues = Omit<PlanRuleRow, 'id' | 'serial' | 'createdAt'>;

function presentRule({ serial: _serial, createdAt, ...rule }: PlanRuleRow): PlanRule {
  return { ...rule, createdAt: createdAt.toISOString() };
}

/** `kept` were on the rule before, and may have been deleted since. */
async function checkRule(
  db: Db,
  actor: Actor,
  typed: NewPlanRule,
  kept: string[] = [],
): Promise<Result<RuleValues>> {
  const schedule = toSchedule(typed);
  if (!schedule.ok) return schedule;

  const field = 'retailerIds';
  const retailerIds = typed.retailerIds.map((id) => id.toLowerCase());
  if (unique(retailerIds).length < retailerIds.length)
    return refuse(refusalFor('invalid_request.plan_store_twice', { field }));

  const refusal = await refusalToPlanFor(db, actor, 'repId', typed.repId);
  if (refusal) return refuse(refusal);

  const live = await db
    .select({ id: retailers.id })
    .from(retailers)
    .where(and(anyOf(retailers.id, retailerIds), isLive));
  const known = new Set([...kept, ...live.map(({ id }) => id)]);
  const retailerId = retailerIds.find((id) => !known.has(id));
  if (retailerId) return refuse(refusalFor('not_found.plan_store', { field, retailerId }));

  return ok({
    ...schedule.value,
    repId: typed.repId.toLowerCase(),
    name: typed.name?.trim() || null,
    retailerIds,
  });
}

export function createRule(
  deps: Deps,
  actor: Actor,
  typed: NewPlanRule,
): Promise<Result<PlanRule>> {
  return inTransaction(deps, async (unit) => {
    const createdAt = deps.clock.now();
    const values = await checkRule(unit.db, actor, typed);
    if (!values.ok) return values;

    await beginPlanChange(unit, [values.value.repId], createdAt);
    const rows = await unit.db
      .insert(planRules)
      .values({ id: randomUUID(), ...values.value, createdAt })
      .returning();

    return ok(presentRule(only(rows)));
  });
}

function isRuleOf(actor: Actor, id: string): SQL | undefined {
  return and(eq(planRules.id, id), isInTeamOf(actor, planRules.repId));
}

/** A new kind of schedule takes the old one's place. */
function displacedBy({
  date,
  weekdays,
  weeksOfMonth,
  everyWeeks,
}: PlanRulePatch): Partial<Schedule> {
  return {
    ...(date && { weekdays: null, weeksOfMonth: null, everyWeeks: null }),
    ...(weekdays && { date: null }),
    ...(weeksOfMonth && { everyWeeks: null }),
    ...(everyWeeks && { weeksOfMonth: null }),
  };
}

export function changeRule(
  deps: Deps,
  actor: Actor,
  id: string,
  patch: PlanRulePatch,
): Promise<Result<PlanRule>> {
  return inTransaction(deps, async (unit) => {
    const [stored] = await unit.db.select().from(planRules).where(isRuleOf(actor, id));
    if (!stored) return refuse(notFound('plan rule'));
    if (isOwnPlan(actor, stored.repId)) return refuse(refusalFor('forbidden.not_your_team'));

    const values = await checkRule(
      unit.db,
      actor,
      { ...stored, ...displacedBy(patch), ...patch },
      stored.retailerIds,
    );
    if (!values.ok) return values;

    const { repId } = values.value;
    await beginPlanChange(unit, [stored.repId, repId], deps.clock.now());

    // A rule for today alone is given to somebody else only so that they make its calls today.
    const [rule = values.value] = await forNextHolder(unit.db, [values.value], stored.repId, repId);

    const [changed] = await unit.db
      .update(planRules)
      .set(rule)
      .where(eq(planRules.id, id))
      .returning();

    return changed ? ok(presentRule(changed)) : refuse(notFound('plan rule'));
  });
}

export function deleteRule(deps: Deps, actor: Actor, id: string): Promise<Result<null>> {
  return inTransaction(deps, async (unit) => {
    const [stored] = await unit.db.select().from(planRules).where(isRuleOf(actor, id));
    if (!stored) return refuse(notFound('plan rule'));
    if (isOwnPlan(actor, stored.repId)) return refuse(refusalFor('forbidden.not_your_team'));

    await beginPlanChange(unit, [stored.repId], deps.clock.now());
    await unit.db.delete(planRules).where(eq(planRules.id, id));

    return ok(null);
  });
}

export async function readRule(db: Db, reader: Actor, id: string): Promise<Result<PlanRule>> {
  const [rule] = await db.select().from(planRules).where(isRuleOf(reader, id));

  return rule ? ok(presentRule(rule)) : refuse(notFound('plan rule'));
}

/** In the order in which they were made. */
export function listRules(
  db: Db,
  reader: Actor,
  query: PlanRuleQuery,
): Promise<Result<Page<PlanRule>>> {
  const matches = and(
    isInTeamOf(reader, planRules.repId),
    query.repId ? eq(planRules.repId, query.repId) : undefined,
  );

  return readPage(query, {
    by: [planRules.serial],
    order: 'asc',
    keyOf: (row: PlanRuleRow) => [row.serial],
    present: presentRule,
    fetch: ({ after, orderBy, limit }) =>
      db
        .select()
        .from(planRules)
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit),
  });
}
