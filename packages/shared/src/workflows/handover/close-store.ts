import type { Deps } from '../../base/deps.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import { findManaged } from '../../directory/retailers/find.ts';
import { authorOf, inDirectory, saveRetailers } from '../../directory/retailers/save.ts';
import { cancelFollowUpsAt } from '../../field/follow-ups/pass-on.ts';
import type { Actor } from '../../org/people/actor.ts';

/** Its visits and history stay. Its code and external ids become free, and nobody need go back. */
export function deleteRetailer(deps: Deps, actor: Actor, ref: string): Promise<Result<null>> {
  return inDirectory(deps, async ({ db }) => {
    const found = await findManaged(db, actor, ref);
    if (!found.ok) return found;

    const before = found.value;
    const author = authorOf(deps, actor);

    await saveRetailers(
      db,
      [{ before, after: { ...before, deletedAt: author.changedAt } }],
      author,
    );
    await cancelFollowUpsAt(db, [before.id]);

    return ok(null);
  });
}
