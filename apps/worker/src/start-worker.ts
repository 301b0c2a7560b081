import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/kernel/clock';
import { QUEUE_NAMES, type QueueName } from '@fieldproof/shared/outbox/job';
import type { JobWorker } from '@fieldproof/shared/outbox/queues';
import type { Services } from '@fieldproof/shared/services';
import { HANDLERS } from './handlers.ts';
import { createProcessor } from './processor.ts';

/** Jobs in hand at once. Where it is high, they wait on a network or share statements. */
const CONCURRENCY: Record<QueueName, number> = {
  codes: 50,
  messages: 100,
  exhausted: 2,
  visits: 50,
  reminders: 500,
  webhooks: 100,
  evidence: 50,
  directory: 1,
  upkeep: 2,
};

/** Inside the 30 s that orchestrators usually allow between SIGTERM and SIGKILL. */
const DRAIN_TIMEOUT_MS = 20 * SECOND_MS;

export interface Running {
  stop(): Promise<void>;
}

/** Takes jobs from every queue. `stop` lets those in hand finish. */
export function startWorker(deps: Services): Running {
  const processor = createProcessor(deps, HANDLERS);

  const workers: JobWorker[] = QUEUE_NAMES.map((name) =>
    deps.queues
      .startWorker(name, processor, CONCURRENCY[name])
      .on('error', (err) => deps.log.debug({ err, queue: name }, 'worker error')),
  );

  return {
    async stop() {
      // With Redis away a job cannot be marked as finished, and waiting for that never ends.
      const closing = workers.map((worker) => worker.close(!deps.queues.isReachable()));

      await Promise.race([
        Promise.allSettled(closing),
        sleep(DRAIN_TIMEOUT_MS, null, { ref: false }),
      ]);
    },
  };
}
