import { randomUUIDv7 } from 'node:crypto';
import type { SQL } from 'drizzle-orm';
import type { PoolClient } from 'pg';
import { type Db, dbOn } from '../db/database.ts';
import { isDatabaseOutage } from '../db/errors.ts';
import { outbox, type OutboxRow } from '../db/schema/outbox.ts';
import { insertAll, writeTogether } from '../db/sets.ts';
import { begin, type Begun, hasCommitted } from '../db/transactions.ts';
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
    id: randomUUIDv7(),
    queue: kind.queue,
    name: kind.name,
    payload,
    requestIds,
    dueAt,
    sweepAt: new Date(sweepAtMs),
  };
}

/** Leaves the connection out of its transaction or closed, and back in the pool. */
async function commit(deps: OutboxDeps, client: PoolClient, transaction: Begun): Promise<void> {
  let command: string;

  try {
    ({ command } = await client.query('commit'));
  } catch (error) {
    client.release(true);

    // Only the answer may be lost. Failing then would have the caller do the work twice.
    if (isDatabaseOutage(error) && (await hasCommitted(deps.pool, transaction))) return;
    throw error;
  }

  client.release();

  // After an error that `work` swallowed, Postgres answers a COMMIT with a quiet ROLLBACK.
  if (command !== 'COMMIT') throw new Error('A statement failed, so nothing was committed.');
}

async function rollBack(client: PoolClient): Promise<void> {
  const isBroken = await client.query('rollback').then(
    () => false,
    () => true,
  );

  client.release(isBroken);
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
  let transaction: Begun;
  let value: Value;

  try {
    transaction = await begin(client);

    value = await work({
      db,
      writeLast: (...writes) => void lastWrites.push(...writes),
      schedule(kind, payload, options) {
        promised.push(outboxRow(kind, payload, deps.clock.now(), options));
      },
    });

    await writeTogether(db, [...lastWrites, insertAll(outbox, promised)]);
  } catch (error) {
    await rollBack(client);
    throw error;
  }

  await commit(deps, client, transaction);

  // Nobody waits for this. Whatever it misses, the sweep finds.
  if (promised.length > 0 && deps.queues.isReachable()) {
    enqueue(deps, promised).catch((err: unknown) => deps.log.warn({ err }, 'left to the sweep'));
  }

  return value;
}
