import type { JobsOptions } from 'bullmq';
import type { OutboxRow } from '../db/schema/outbox.ts';
import type { OutboxDeps } from './deps.ts';

export const FAILED_JOBS_KEPT = 1000;

/** BullMQ retries our own faults. Finished jobs stay for a while, to be seen in Bull Board. */
export const JOB_OPTIONS: JobsOptions = {
  attempts: 5,
  backoff: { type: 'exponential', delay: 1000, jitter: 0.3 },
  removeOnComplete: { count: 200 },
  removeOnFail: { count: FAILED_JOBS_KEPT },
};

/** Hands outbox rows to BullMQ. A row that it already has stays one job. */
export async function enqueue(
  { queues, clock }: Pick<OutboxDeps, 'queues' | 'clock'>,
  rows: OutboxRow[],
): Promise<void> {
  const nowMs = clock.now().getTime();

  const additions = [...Map.groupBy(rows, (row) => row.queue)].map(([name, queued]) =>
    queues.byName[name].addBulk(
      queued.map(({ id, name, payload, dueAt, requestIds }) => ({
        name,
        data: { payload, dueAt: dueAt.toISOString(), requestIds },
        opts: { ...JOB_OPTIONS, jobId: id, delay: Math.max(0, dueAt.getTime() - nowMs) },
      })),
    ),
  );

  await Promise.all(additions);
}
