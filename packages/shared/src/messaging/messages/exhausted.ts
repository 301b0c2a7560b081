import { and, desc, eq, gt, inArray, isNotNull, notInArray, sql } from 'drizzle-orm';
import { withDeadline } from '../../base/db/deadlines.ts';
import { messages } from '../../base/db/schema/messages.ts';
import type { Deps } from '../../base/deps.ts';
import { FAILED_JOBS_KEPT, JOB_OPTIONS } from '../../base/outbox/enqueue.ts';
import { PROVIDERS_FAULTS, requeue } from './intervene.ts';
import { CODE_KINDS, exhaustedMessageJob } from './jobs.ts';
import type { Send } from './reference.ts';

/** A field of the queue's own record, so that it is lost whenever the jobs are. */
const RESTORED_MARK = 'restoredFromMessages';

const jobIdOf = ({ messageId, attempt }: Send): string => `${messageId}-${attempt}`;

/** Shows a message that is out of sends in Bull Board. Nobody waits for Redis to do so. */
export function showExhausted({ queues, log }: Deps, payload: Send): void {
  queues.byName[exhaustedMessageJob.queue]
    .add(exhaustedMessageJob.name, { payload }, { ...JOB_OPTIONS, jobId: jobIdOf(payload) })
    .catch((err: unknown) => log.warn({ err }, 'exhausted text not shown in Bull Board'));
}

function findExhausted({ db }: Deps): Promise<Send[]> {
  return withDeadline('long', async () =>
    db
      .select({ messageId: messages.id, attempt: messages.attempts })
      .from(messages)
      .where(
        and(
          eq(messages.status, 'failed'),
          gt(messages.refusals, 0),
          isNotNull(messages.text),
          notInArray(messages.kind, CODE_KINDS),
          inArray(sql`${messages.cause} ->> 'code'`, PROVIDERS_FAULTS),
        ),
      )
      .orderBy(desc(messages.endedAt))
      .limit(FAILED_JOBS_KEPT),
  );
}

/** These jobs have no outbox rows. A new prefix or an emptied Redis gets them from the messages. */
export async function restoreExhausted(deps: Deps): Promise<void> {
  const queue = deps.queues.byName[exhaustedMessageJob.queue];
  if (await queue.backend.getQueueMetaField(RESTORED_MARK)) return;

  // By payload, because the first release's jobs have running numbers as ids.
  const shown = new Set((await queue.getJobs()).map((job) => jobIdOf(job.data.payload as Send)));
  const missing = (await findExhausted(deps)).filter((send) => !shown.has(jobIdOf(send)));

  if (missing.length > 0) {
    await queue.addBulk(
      missing.map((payload) => ({
        name: exhaustedMessageJob.name,
        data: { payload },
        opts: { ...JOB_OPTIONS, jobId: jobIdOf(payload) },
      })),
    );
  }

  await queue.backend.setQueueMeta({ [RESTORED_MARK]: 1 });
}

/** Does nothing when the message has had another send since. */
export async function retryExhausted(deps: Deps, { messageId, attempt }: Send): Promise<void> {
  await requeue(
    deps,
    and(eq(messages.id, messageId), eq(messages.status, 'failed'), eq(messages.attempts, attempt)),
  );
}
