import { coalesce } from '@fieldproof/shared/base/db/coalesce';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { summariseError } from '@fieldproof/shared/base/kernel/log';
import { withRequestIds } from '@fieldproof/shared/base/kernel/request-ids';
import { markDone } from '@fieldproof/shared/base/outbox/done';
import type { Processor } from '@fieldproof/shared/base/outbox/queues';
import type { Services } from '@fieldproof/shared/workflows/services';
import { DelayedError, UnrecoverableError } from 'bullmq';
import { Compile } from 'typebox/compile';
import type { Handler } from './handler.ts';

/** A job this early came by another machine's clock. An earlier one was promoted on purpose. */
const MAX_CLOCK_DRIFT_MS = 5 * MINUTE_MS;

/** Runs any job by its name, and then clears its outbox row. */
export function createProcessor(deps: Services, handlers: Handler[]): Processor {
  const finish = coalesce((ids: string[]) => markDone(deps.db, ids), { maxItems: 1000 });

  const runners = new Map(
    handlers.map((handler) => [
      handler.kind.name,
      { kind: handler.kind, schema: Compile(handler.kind.payload), run: handler.start(deps) },
    ]),
  );

  return async (job, token) => {
    const { payload, dueAt, requestIds = [] } = job.data;
    const runner = runners.get(job.name);

    // Another release may have written it. The row stays for a worker that understands it.
    if (!runner?.schema.Check(payload)) {
      throw new UnrecoverableError(`This release cannot run this ${job.name} job.`);
    }

    if (runner.kind.waitsForRetry && job.attemptsMade === 0) {
      throw new UnrecoverableError(runner.kind.waitsForRetry);
    }

    const earlyMs = dueAt ? Date.parse(dueAt) - deps.clock.now().getTime() : 0;

    if (earlyMs > 0 && earlyMs <= MAX_CLOCK_DRIFT_MS) {
      await job.moveToDelayed(Date.now() + earlyMs, token);
      throw new DelayedError();
    }

    await withRequestIds(requestIds, async () => {
      try {
        await runner.run(payload);
        if (dueAt && job.id) await finish(job.id);

        deps.log.debug({ job: job.name, jobId: job.id }, 'job done');
      } catch (err) {
        deps.log.error({ err, job: job.name, jobId: job.id }, 'job failed');

        // BullMQ stores the message and the stack, and Bull Board shows them.
        const { message, stack } = summariseError(err);
        throw Object.assign(new Error(message), { stack: `${message}\n${stack}` });
      }
    });
  };
}
