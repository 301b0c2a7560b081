import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { giveUpAfter } from '@fieldproof/shared/base/kernel/give-up';
import { QUEUE_NAMES, type QueueName } from '@fieldproof/shared/contracts/queues';
import {
  BEAT_EVERY_MS,
  type Heartbeat,
  recordHeartbeat,
  removeHeartbeat,
} from '@fieldproof/shared/ops/monitoring/heartbeats';
import { CHECK_TIMEOUT_MS } from '@fieldproof/shared/ops/monitoring/patience';
import type { Services } from '@fieldproof/shared/workflows/services';
import type { Running, RunningWorker } from './start-worker.ts';

/** While something is wrong, so that its end shows soon. */
const RETRY_EVERY_MS = SECOND_MS;

/** A start waits this long for the first beat, and goes on without it during an outage. */
const FIRST_BEAT_WITHIN_MS = 5 * SECOND_MS;

export interface RunningHeartbeat extends Running {
  /** Why this worker is not taking jobs, or null when it is. */
  intakeFault(): string | null;
}

/** Throws unless the queue takes a write. */
async function findPausedQueues({ queues }: Services): Promise<QueueName[]> {
  await queues.checkWrite();

  const arePaused = await Promise.all(QUEUE_NAMES.map((name) => queues.byName[name].isPaused()));

  return QUEUE_NAMES.filter((_, index) => arePaused[index]);
}

function msSinceJobTaken({ intakes }: RunningWorker): number | null {
  const times = [...intakes.values()].flatMap((intake) => intake.jobTakenAtMs() ?? []);

  return times.length > 0 ? performance.now() - Math.max(...times) : null;
}

/** Tells the other processes, through Postgres, which queues this worker is taking jobs from. */
export async function startHeartbeat(
  deps: Services,
  worker: RunningWorker,
): Promise<RunningHeartbeat> {
  const id = randomUUID();
  const stopping = new AbortController();
  const firstBeat = Promise.withResolvers<void>();
  let pausedQueues: QueueName[] = [];

  const stalledQueues = (): QueueName[] =>
    QUEUE_NAMES.filter((name) => !worker.intakes.get(name)?.isTakingJobs());

  async function takeOwnPulse(): Promise<Heartbeat> {
    const paused = await giveUpAfter(CHECK_TIMEOUT_MS, findPausedQueues(deps)).catch(() => null);
    pausedQueues = paused ?? [];

    const unserved = paused ? [...paused, ...stalledQueues()] : QUEUE_NAMES;
    const queues = QUEUE_NAMES.filter((name) => !unserved.includes(name));

    return { queues, pausedQueues, msSinceJobTaken: msSinceJobTaken(worker) };
  }

  /** True when nothing is wrong. */
  async function beat(): Promise<boolean> {
    try {
      const pulse = await takeOwnPulse();
      await recordHeartbeat(deps.db, id, pulse);

      return pulse.queues.length === QUEUE_NAMES.length;
    } catch (err) {
      deps.log.debug({ err }, 'heartbeat not recorded');

      return false;
    }
  }

  async function keepBeating(): Promise<void> {
    const opened = Promise.all([...worker.intakes.values()].map((intake) => intake.opened));
    await giveUpAfter(FIRST_BEAT_WITHIN_MS, opened).catch(() => {});

    while (!stopping.signal.aborted) {
      const waitMs = (await beat()) ? BEAT_EVERY_MS : RETRY_EVERY_MS;

      firstBeat.resolve();
      await sleep(waitMs, null, { signal: stopping.signal }).catch(() => {});
    }
  }

  const beating = keepBeating();
  if (deps.queues.isReachable())
    await giveUpAfter(FIRST_BEAT_WITHIN_MS, firstBeat.promise).catch(() => {});

  return {
    intakeFault() {
      const stalled = stalledQueues();
      if (stalled.length > 0) return `This worker is not taking jobs from ${stalled.join(', ')}.`;

      // A pause is an admin's choice, and one is no reason to replace a worker that does the rest.
      return pausedQueues.length === QUEUE_NAMES.length ? 'Every queue is paused.' : null;
    },

    async stop() {
      stopping.abort();

      // After the last beat, which would else put the row back.
      const leaving = beating.then(() => removeHeartbeat(deps.db, id));

      await giveUpAfter(CHECK_TIMEOUT_MS, leaving).catch((err: unknown) =>
        deps.log.debug({ err }, 'heartbeat left to expire'),
      );
    },
  };
}
