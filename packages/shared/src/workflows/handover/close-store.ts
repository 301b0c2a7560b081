import type { RetailerRow } from '../../base/db/schema/retailers.ts';
import type { Deps } from '../../base/deps.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { findManaged } from '../../directory/retailers/find.ts';
import {
  type Author,
  authorOf,
  inDirectory,
  saveRetailers,
} from '../../directory/retailers/save.ts';
import { cancelFollowUpsAt } from '../../field/follow-ups/pass-on.ts';
import { settleForClosedStore } from '../../field/proposals/settle.ts';
import type { Actor } from '../../org/people/actor.ts';

/** Its visits and history stay. Its code and external ids become free, and nobody need go back. */
export async function closeStore(
  unit: UnitOfWork,
  before: RetailerRow,
  author: Author,
): Promise<void> {
  const { db } = unit;

  await saveRetailers(db, [{ before, after: { ...before, deletedAt: author.changedAt } }], author);
  await cancelFollowUpsAt(db, [before.id]);
  await settleForClosedStore(unit, before.id, author.changedAt);
}

export function deleteRetailer(deps: Deps, actor: Actor, ref: string): Promise<Result<null>> {
  return inDirectory(deps, async (unit) => {
    const found = await findManaged(unit.db, actor, ref);
    if (!found.ok) return found;

    await closeStore(unit, found.value, authorOf(deps, actor));

    return ok(null);
  });
}
