import { MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { JobWorker } from '@fieldproof/shared/base/outbox/queues';

/** On Postgres, BullMQ would wait for up to an hour when the next job is a delayed one. */
const LONGEST_WAIT_SECONDS = 5;

export interface IntakeLimits {
  /** How long a worker with a free hand may go without an answer from its queue. */
  silentMs: number;
  /** How long a worker with its hands full may go without finishing a job. */
  busyMs: number;
}

const LIMITS: IntakeLimits = { silentMs: 15 * SECOND_MS, busyMs: 5 * MINUTE_MS };

/** How one queue's jobs are coming in. Times are by `performance.now()`, which is never set. */
export interface Intake {
  /** Resolves at the queue's first answer. */
  opened: Promise<void>;
  isTakingJobs(): boolean;
  jobTakenAtMs(): number | null;
}

/**
 * Watches the very calls by which BullMQ takes jobs. An idle worker makes them too, every few
 * seconds, and is told that there is none. So no job has to be made up to see that it works.
 */
export function watchIntake(worker: JobWorker, jobsInHand: () => number, limits = LIMITS): Intake {
  const backend = worker.getBackend();
  const moveToActive = backend.moveToActive.bind(backend);
  const waitForJob = backend.waitForJob.bind(backend);
  const opened = Promise.withResolvers<void>();
  let answeredAtMs = -Infinity;
  let jobTakenAtMs: number | null = null;

  function noteAnswer(): void {
    answeredAtMs = performance.now();
    opened.resolve();
  }

  backend.moveToActive = async (...args) => {
    const answer: unknown[] = await moveToActive(...args);
    noteAnswer();

    return answer;
  };

  backend.waitForJob = async (seconds) => {
    const next = await waitForJob(Math.min(seconds, LONGEST_WAIT_SECONDS));

    // Told that the next job is for later, BullMQ waits again without asking for one.
    if (next && next.score > Date.now()) noteAnswer();

    return next;
  };

  // In a backlog, each job comes with the answer that ends the one before.
  worker.on('completed', noteAnswer).on('failed', noteAnswer);
  worker.on('active', () => (jobTakenAtMs = performance.now()));

  return {
    opened: opened.promise,
    jobTakenAtMs: () => jobTakenAtMs,

    isTakingJobs() {
      const limitMs = jobsInHand() >= worker.concurrency ? limits.busyMs : limits.silentMs;

      return performance.now() - answeredAtMs < limitMs;
    },
  };
}
