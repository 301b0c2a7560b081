import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { JOB_OPTIONS } from '@fieldproof/shared/base/outbox/enqueue';
import { sweepOutbox } from '@fieldproof/shared/base/outbox/sweep';
import { restoreExhausted } from '@fieldproof/shared/messaging/messages/exhausted';
import type { Services } from '@fieldproof/shared/workflows/services';
import { HANDLERS } from './handlers.ts';
import type { Running } from './start-worker.ts';

const SWEEP_EVERY_MS = 5 * SECOND_MS;

/** A wiped Redis forgets its job schedulers too. */
async function restoreSchedulers({ queues }: Services): Promise<void> {
  for (const { kind } of HANDLERS) {
    if (!kind.repeats) continue;

    const queue = queues.byName[kind.queue];
    const scheduler = await queue.getJobScheduler(kind.name);
    if (scheduler?.pattern === kind.repeats) continue;

    await queue.upsertJobScheduler(
      kind.name,
      { pattern: kind.repeats, tz: 'UTC' },
      { name: kind.name, data: { payload: {} }, opts: JOB_OPTIONS },
    );
  }
}

/** Runs on a plain timer, because it is what mends the queue. */
export function startSweep(deps: Services): Running {
  const stopping = new AbortController();

  async function keepSweeping(): Promise<void> {
    while (!stopping.signal.aborted) {
      try {
        if (deps.queues.isReachable()) {
          await sweepOutbox(deps);
          await restoreSchedulers(deps);
          await restoreExhausted(deps);
        }
      } catch (err) {
        deps.log.warn({ err }, 'sweep failed');
      }

      await sleep(SWEEP_EVERY_MS, null, { signal: stopping.signal }).catch(() => {});
    }
  }

  const sweeping = keepSweeping();

  return {
    async stop() {
      stopping.abort();
      await sweeping;
    },
  };
}
