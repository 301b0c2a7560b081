import { desc, eq, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { tokens } from '../../base/db/schema/people.ts';
import { trackerOutcomes } from '../../base/db/schema/tracks.ts';
import { insertAll, writeTogether } from '../../base/db/sets.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { DROPPED_POINTS } from '../../contracts/catalogue/dropped-points.ts';
import type { TrackerOutcome, TrackerStatus } from '../../contracts/tracks.ts';
import type { Actor } from '../../org/people/actor.ts';
import { isTrackerOf } from './tracker-url.ts';

/** Counts what became of the messages in a set of requests, to be saved in one statement. */
export class OutcomeCounts {
  readonly #counts = new Map<string, { userId: string; outcome: TrackerOutcome; count: number }>();

  add({ id: userId }: Actor, outcome: TrackerOutcome, more = 1): void {
    const count = (this.#counts.get(userId + outcome)?.count ?? 0) + more;

    if (count > 0) this.#counts.set(userId + outcome, { userId, outcome, count });
  }

  async save(db: Db, now: Date): Promise<void> {
    // In one order, so that two processes cannot deadlock.
    const rows = [...this.#counts]
      .sort(([one], [other]) => (one < other ? -1 : 1))
      .map(([, row]) => ({ ...row, lastAt: now }));

    const addUp = sql`on conflict (user_id, outcome) do update
      set count = tracker_outcomes.count + excluded.count, last_at = excluded.last_at`;

    await writeTogether(db, [insertAll(trackerOutcomes, rows, addUp)]);
  }
}

export async function readTrackerStatus(db: Db, actor: Actor): Promise<Result<TrackerStatus>> {
  const [token] = await db.select().from(tokens).where(isTrackerOf(actor));
  if (!token) return refuse(refusalFor('not_found.tracker'));

  const { timeZone, workingHours } = await readSettings(db);
  const hours = { timeZone: actor.timeZone ?? timeZone, workingHours };
  const rows = await db
    .select()
    .from(trackerOutcomes)
    .where(eq(trackerOutcomes.userId, actor.id))
    .orderBy(desc(trackerOutcomes.lastAt), trackerOutcomes.outcome);

  return ok({
    createdAt: token.createdAt.toISOString(),
    lastContactAt: rows[0]?.lastAt.toISOString() ?? null,
    lastStoredAt: rows.find(({ outcome }) => outcome === 'stored')?.lastAt.toISOString() ?? null,
    ...hours,
    dropped: rows.flatMap(({ outcome: reason, count, lastAt }) =>
      reason === 'stored' || reason === 'heartbeat'
        ? []
        : [{ reason, count, lastAt: lastAt.toISOString(), detail: DROPPED_POINTS[reason](hours) }],
    ),
  });
}
