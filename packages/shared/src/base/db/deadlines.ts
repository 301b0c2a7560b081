import { AsyncLocalStorage } from 'node:async_hooks';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '../kernel/clock.ts';

export interface Deadline {
  /** Postgres cancels a statement after this long, any wait for a lock included. */
  statementMs: number;
  /** Postgres ends a transaction whose client has vanished after this long, and frees its locks. */
  idleInTransactionMs: number;
  /** We drop a connection that has not answered for this long. */
  answerMs: number;
}

function allowing(statementMs: number, idleInTransactionMs: number): Deadline {
  // By then a server that can hear us has said that it gave up.
  return { statementMs, idleInTransactionMs, answerMs: statementMs + SECOND_MS };
}

const ORDINARY = allowing(8 * SECOND_MS, 15 * SECOND_MS);

export const DEADLINES = {
  /** A token look-up or a probe. The server's limits are the ordinary ones, which saves setting them. */
  quick: { ...ORDINARY, answerMs: 4 * SECOND_MS },
  ordinary: ORDINARY,
  /** A report, an export, an import, or a transaction that waits for a provider. */
  long: allowing(2 * MINUTE_MS, MINUTE_MS),
  /** What reads or rewrites whole tables: a migration, a backup, a restore or an erasure. */
  bulk: allowing(6 * HOUR_MS, 10 * MINUTE_MS),
} satisfies Record<string, Deadline>;

export type DeadlineName = keyof typeof DEADLINES;

const storage = new AsyncLocalStorage<DeadlineName>();

/** Holds for each statement on every connection that `work` takes from a pool. */
export function withDeadline<Value>(name: DeadlineName, work: () => Value): Value {
  return storage.run(name, work);
}

export function currentDeadline(): DeadlineName {
  return storage.getStore() ?? 'ordinary';
}

/** For a download, whose steps are asked for by a stream and not by its request. */
export async function* stepsWithDeadline<Item>(
  name: DeadlineName,
  items: AsyncIterable<Item> | Iterable<Item>,
): AsyncGenerator<Item> {
  const steps = (async function* () {
    yield* items;
  })();

  try {
    for (;;) {
      const step = await withDeadline(name, () => steps.next());
      if (step.done) return;

      yield step.value;
    }
  } finally {
    await steps.return();
  }
}
