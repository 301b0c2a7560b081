import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { JobWorker, Processor } from '@fieldproof/shared/base/outbox/queues';
import { QUEUE_NAMES, type QueueName } from '@fieldproof/shared/contracts/queues';
import type { Services } from '@fieldproof/shared/workflows/services';
import { HANDLERS } from './handlers.ts';
import { type Intake, type IntakeLimits, watchIntake } from './intake.ts';
import { createProcessor } from './processor.ts';

/** Jobs in hand at once. Where it is high, they wait on a network or share statements. */
const CONCURRENCY: Record<QueueName, number> = {
  codes: 250,
  messages: 100,
  exhausted: 2,
  visits: 50,
  reminders: 500,
  webhooks: 100,
  evidence: 50,
  directory: 1,
  photos: 2,
  upkeep: 4,
};

/** Inside the 30 s that orchestrators usually allow between SIGTERM and SIGKILL. */
const DRAIN_TIMEOUT_MS = 20 * SECOND_MS;

export interface Running {
  stop(): Promise<void>;
}

export interface RunningWorker extends Running {
  intakes: Map<QueueName, Intake>;
}

/** Takes jobs from every queue. `stop` lets those in hand finish. */
export function startWorker(deps: Services, limits?: IntakeLimits): RunningWorker {
  const runJob = createProcessor(deps, HANDLERS);
  const inHand = new Set<Promise<void>>();
  const intakes = new Map<QueueName, Intake>();

  const processor: Processor = (job, token) => {
    const running = runJob(job, token).finally(() => inHand.delete(running));
    inHand.add(running);

    return running;
  };

  const workers: JobWorker[] = QUEUE_NAMES.map((name) => {
    let jobsInHand = 0;

    const counting: Processor = (job, token) => {
      jobsInHand += 1;

      return processor(job, token).finally(() => (jobsInHand -= 1));
    };
    const worker = deps.queues.startWorker(name, counting, CONCURRENCY[name]);
    intakes.set(
      name,
      watchIntake(worker, () => jobsInHand, limits),
    );

    return worker.on('error', (err) => deps.log.debug({ err, queue: name }, 'worker error'));
  });

  return {
    intakes,

    async stop() {
      // With Redis away BullMQ would wait for ever to mark a job as finished. So it is closed by
      // force, and we wait for the jobs ourselves.
      const closing = workers.map((worker) => worker.close(!deps.queues.isReachable()));

      await Promise.race([
        Promise.allSettled([...closing, ...inHand]),
        sleep(DRAIN_TIMEOUT_MS, null, { ref: false }),
      ]);
    },
  };
}
