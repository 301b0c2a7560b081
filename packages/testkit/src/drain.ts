import { outbox } from '@fieldproof/shared/base/db/schema/outbox';
import type { Deps } from '@fieldproof/shared/base/deps';
import { lte } from 'drizzle-orm';
import { until } from './until.ts';

/** Waits until no work is due by `deps.clock`, hurrying the jobs that BullMQ still delays. */
export async function finishDueWork({ db, clock, queues }: Deps): Promise<void> {
  await until('the outbox to empty', async () => {
    const due = await db.select().from(outbox).where(lte(outbox.dueAt, clock.now()));

    for (const [name, rows] of Map.groupBy(due, (row) => row.queue)) {
      const queue = queues.byName[name];
      const isDue = (job: { id?: string } | undefined): boolean =>
        rows.some((row) => row.id === job?.id);

      const failed = (await queue.getFailed()).find(isDue);
      if (failed) throw new Error(`${failed.name} failed: ${failed.stacktrace?.at(-1)}`);

      for (const job of (await queue.getDelayed()).filter(isDue)) {
        // It may have come due by itself in the meantime.
        await job.promote().catch(() => {});
      }
    }

    return due.length === 0;
  });
}
