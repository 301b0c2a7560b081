import { asc, lte, sql } from 'drizzle-orm';
import type { QueueName } from '../../contracts/queues.ts';
import { outbox, type OutboxRow } from '../db/schema/outbox.ts';
import { anyOf } from '../db/sets.ts';
import { addMs, SECOND_MS } from '../kernel/clock.ts';
import { giveUpAfter } from '../kernel/give-up.ts';
import { unique } from '../kernel/lists.ts';
import type { OutboxDeps } from './deps.ts';
import { enqueue } from './enqueue.ts';
import { inTransaction } from './unit-of-work.ts';

/** How long an unfinished row is left to BullMQ before the sweep looks again. */
const RECHECK_MS = 30 * SECOND_MS;

const ROWS_AT_ONCE = 500;

/** Well inside the time that Postgres lets a transaction idle, or a statement wait for these rows. */
const HAND_OVER_TIMEOUT_MS = 5 * SECOND_MS;

/** Rows stay locked until BullMQ has them, so a failure leaves them for the next sweep. */
function sweepSome(deps: OutboxDeps, now: Date): Promise<OutboxRow[]> {
  return inTransaction(deps, async ({ db }) => {
    const rows = await db
      .select()
      .from(outbox)
      .where(lte(outbox.sweepAt, now))
      .orderBy(asc(outbox.sweepAt))
      .limit(ROWS_AT_ONCE)
      .for('update', { skipLocked: true });

    if (rows.length === 0) return rows;

    await giveUpAfter(HAND_OVER_TIMEOUT_MS, enqueue(deps, rows));
    await db
      .update(outbox)
      .set({ sweepAt: sql`greatest(${outbox.dueAt}, ${addMs(now, RECHECK_MS)})` })
      .where(
        anyOf(
          outbox.id,
          rows.map((row) => row.id),
        ),
      );

    return rows;
  });
}

/** Gives BullMQ whatever is due and unfinished, in case it never got it or has lost it. */
export async function sweepOutbox(deps: OutboxDeps): Promise<void> {
  const now = deps.clock.now();
  const queueNames: QueueName[] = [];

  for (let isDone = false; !isDone;) {
    const rows = await sweepSome(deps, now);

    queueNames.push(...unique(rows.map((row) => row.queue)));
    isDone = rows.length < ROWS_AT_ONCE;
  }

  // A job that BullMQ keeps as failed blocks its own id, so adding it again did nothing.
  for (const name of unique(queueNames)) {
    await deps.queues.byName[name].retryJobs({ state: 'failed' });
  }
}
