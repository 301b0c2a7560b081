import { and, eq, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { tokens, users } from '../../base/db/schema/people.ts';
import { trackerOutcomes } from '../../base/db/schema/tracks.ts';
import type { Deps } from '../../base/deps.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import type { TrackerUrl } from '../../contracts/tracks.ts';
import type { Actor } from '../../org/people/actor.ts';
import { issueToken } from '../../org/sessions/tokens.ts';

export function isTrackerOf(actor: Actor): SQL | undefined {
  return and(eq(tokens.userId, actor.id), eq(tokens.kind, 'tracker'));
}

export async function revokeTrackerUrl(db: Db, actor: Actor): Promise<void> {
  await db.delete(tokens).where(isTrackerOf(actor));
  await db.delete(trackerOutcomes).where(eq(trackerOutcomes.userId, actor.id));
}

/** Replaces the old one. The secret is in the path, because Traccar's QR set-up drops a query. */
export function createTrackerUrl(deps: Deps, actor: Actor): Promise<TrackerUrl> {
  return inTransaction(deps, async ({ db }) => {
    // Two requests at once take turns, so only one URL is left.
    await db
      .select({ id: users.id })
      .from(users)
      .where(eq(users.id, actor.id))
      .for('no key update');
    await revokeTrackerUrl(db, actor);

    const { token } = await issueToken({ db, clock: deps.clock }, actor.id, 'tracker');

    return { url: `${await readPublicUrl({ ...deps, db })}/trackers/${token}` };
  });
}
