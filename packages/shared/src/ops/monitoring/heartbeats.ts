import { eq, lt, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { interval } from '../../base/db/columns.ts';
import type { Db } from '../../base/db/database.ts';
import { withDeadline } from '../../base/db/deadlines.ts';
import { isTrue, typed } from '../../base/db/rows.ts';
import { workerHeartbeats } from '../../base/db/schema/health.ts';
import { HOUR_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import { QUEUE_NAMES, type QueueName } from '../../contracts/queues.ts';

// Every instant here is Postgres's, and workers report ages, so no two clocks are ever compared.

export const BEAT_EVERY_MS = 5 * SECOND_MS;

const LIVE_FOR_MS = 4 * BEAT_EVERY_MS;
const KEPT_FOR_MS = HOUR_MS;

export interface Heartbeat {
  /** Those that the worker is taking jobs from. */
  queues: QueueName[];
  pausedQueues: QueueName[];
  msSinceJobTaken: number | null;
}

/** All workers together. */
export interface Workforce {
  /** How many are taking jobs. */
  live: number;
  /** Those that no worker is taking jobs from. */
  unservedQueues: QueueName[];
  pausedQueues: QueueName[];
  secondsSinceJobTaken: number | null;
}

export function recordHeartbeat(db: Db, id: string, beat: Heartbeat): Promise<void> {
  const { queues, pausedQueues, msSinceJobTaken } = beat;
  const jobTakenAt = sql`now() - ${msSinceJobTaken}::float8 * ${interval(1)}`;
  const row = { beatAt: sql`now()`, queues, pausedQueues, jobTakenAt };

  return withDeadline('quick', async () => {
    await db
      .insert(workerHeartbeats)
      .values({ id, ...row })
      .onConflictDoUpdate({ target: workerHeartbeats.id, set: row });
    await db
      .delete(workerHeartbeats)
      .where(lt(workerHeartbeats.beatAt, sql`now() - ${interval(KEPT_FOR_MS)}`));
  });
}

export function removeHeartbeat(db: Db, id: string): Promise<void> {
  return withDeadline('quick', async () => {
    await db.delete(workerHeartbeats).where(eq(workerHeartbeats.id, id));
  });
}

const Seconds = Type.Union([Type.Number(), Type.Null()]);

export async function readWorkforce(db: Db): Promise<Workforce> {
  const { beatAt, queues, pausedQueues, jobTakenAt } = workerHeartbeats;

  const workers = await withDeadline('quick', async () =>
    db
      .select({
        queues,
        pausedQueues,
        isBeating: isTrue(sql`${beatAt} > now() - ${interval(LIVE_FOR_MS)}`),
        idleSeconds: typed(Seconds, sql`date_part('epoch', now() - ${jobTakenAt})`),
      })
      .from(workerHeartbeats),
  );

  const beating = workers.filter(({ isBeating }) => isBeating);
  const served = new Set(beating.flatMap((worker) => worker.queues));
  const paused = new Set(beating.flatMap((worker) => worker.pausedQueues));
  const unservedQueues = QUEUE_NAMES.filter((name) => !served.has(name));
  const idleSeconds = workers.flatMap((worker) => worker.idleSeconds ?? []);

  return {
    live: beating.filter((worker) => worker.queues.length > 0).length,
    unservedQueues,
    pausedQueues: unservedQueues.filter((name) => paused.has(name)),
    secondsSinceJobTaken: idleSeconds.length > 0 ? Math.max(0, Math.min(...idleSeconds)) : null,
  };
}

/** What is wrong, or null when every queue is served. */
export function workforceFault({ live, unservedQueues, pausedQueues }: Workforce): string | null {
  if (unservedQueues.length === 0) return null;

  const from = live > 0 ? ` from ${unservedQueues.join(', ')}` : '';
  const paused = pausedQueues.length > 0 ? ` Paused: ${pausedQueues.join(', ')}.` : '';

  return `No worker is taking jobs${from}.${paused}`;
}
