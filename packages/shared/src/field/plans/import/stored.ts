import { and } from 'drizzle-orm';
import type { Db } from '../../../base/db/database.ts';
import { type PlanRuleRow, planRules } from '../../../base/db/schema/plans.ts';
import { retailers } from '../../../base/db/schema/retailers.ts';
import { anyOf } from '../../../base/db/sets.ts';
import { unique } from '../../../base/kernel/lists.ts';
import { isLive } from '../../../directory/retailers/find.ts';
import type { Named } from './finders.ts';

/** A deleted store is on no sheet, so a rule is exported and compared without it. */
export async function liveStoresOf(
  db: Db,
  rules: { retailerIds: string[] }[],
): Promise<(rule: { retailerIds: string[] }) => Named[]> {
  const stores = await db
    .select({ id: retailers.id, name: retailers.name, code: retailers.code })
    .from(retailers)
    .where(and(isLive, anyOf(retailers.id, unique(rules.flatMap((rule) => rule.retailerIds)))));
  const byId = new Map(stores.map((store) => [store.id, store]));

  return ({ retailerIds }) => retailerIds.flatMap((id) => byId.get(id) ?? []);
}

/** In the order in which they were made. */
export function rulesOf(db: Db, repIds: string[]): Promise<PlanRuleRow[]> {
  return db
    .select()
    .from(planRules)
    .where(anyOf(planRules.repId, unique(repIds)))
    .orderBy(planRules.serial);
}
