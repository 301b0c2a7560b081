import { randomUUID } from 'node:crypto';
import type { SQL } from 'drizzle-orm';
import { type Db, dbOn } from '../db/database.ts';
import { outbox, type OutboxRow } from '../db/schema/outbox.ts';
import { insertAll, writeTogether } from '../db/sets.ts';
import { SECOND_MS } from '../kernel/clock.ts';
import { currentRequestIds } from '../kernel/request-ids.ts';
import type { OutboxDeps } from './deps.ts';
import { enqueue } from './enqueue.ts';
import type { JobKind, PayloadOf } from './job.ts';

/** Most jobs are done by then, and the sweep never sees them. */
const FIRST_SWEEP_AFTER_MS = 10 * SECOND_MS;

/** A job for later is checked this long before its time, so that a lost one is still punctual. */
const SWEEP_AHEAD_MS = 20 * SECOND_MS;

export interface ScheduleOptions {
  /** Now, unless given. */
  dueAt?: Date;
  /** The requests that the job follows from. Those of the current work, unless given. */
  requestIds?: string[];
}

/** One transaction, and the work that it promises. Both commit, or neither does. */
export interface UnitOfWork {
  db: Db;
  /** Writes that the work does not read back. They share one statement with the outbox's rows. */
  writeLast(...writes: (SQL | undefined)[]): void;
  schedule<Kind extends JobKind>(
    kind: Kind,
    payload: PayloadOf<Kind>,
    options?: ScheduleOptions,
  ): void;
}

function outboxRow(
  kind: JobKind,
  payload: unknown,
  now: Date,
  { dueAt = now, requestIds = currentRequestIds() }: ScheduleOptions = {},
): OutboxRow {
  const sweepAtMs = Math.max(
    now.getTime() + FIRST_SWEEP_AFTER_MS,
    dueAt.getTime() - SWEEP_AHEAD_MS,
  );

  return {
    id: randomUUID(),
    queue: kind.queue,
    name: kind.name,
    payload,
    requestIds,
    dueAt,
    sweepAt: new Date(sweepAtMs),
  };
}

/**
 * Commits when `work` returns, a refusal included, and rolls back when it throws. Inside, query
 * through `unit.db` only: waiting for a second connection while holding one can starve the pool.
 */
export async function inTransaction<Value>(
  deps: OutboxDeps,
  work: (unit: UnitOfWork) => Promise<Value>,
): Promise<Value> {
  const client = await deps.pool.connect();
  const db = dbOn(client);
  const promised: OutboxRow[] = [];
  const lastWrites: (SQL | undefined)[] = [];
  let isBroken = false;

  try {
    await client.query('begin');

    const value = await work({
      db,
      writeLast: (...writes) => void lastWrites.push(...writes),
      schedule(kind, payload, options) {
        promised.push(outboxRow(kind, payload, deps.clock.now(), options));
      },
    });

    await writeTogether(db, [...lastWrites, insertAll(outbox, promised)]);

    // After an error that `work` swallowed, Postgres answers a COMMIT with a quiet ROLLBACK.
    const { command } = await client.query('commit');
    if (command !== 'COMMIT') throw new Error('A statement failed, so nothing was committed.');

    // Nobody waits for this. Whatever it misses, the sweep finds.
    if (promised.length > 0 && deps.queues.isReachable()) {
      enqueue(deps, promised).catch((err: unknown) => deps.log.warn({ err }, 'left to the sweep'));
    }

    return value;
  } catch (error) {
    await client.query('rollback').catch(() => (isBroken = true));
    throw error;
  } finally {
    client.release(isBroken);
  }
}
