import { and, eq } from 'drizzle-orm';
import { messages } from '../../base/db/schema/messages.ts';
import type { Deps } from '../../base/deps.ts';
import { JOB_OPTIONS } from '../../base/outbox/enqueue.ts';
import { requeue } from './intervene.ts';
import { exhaustedMessageJob } from './jobs.ts';
import type { Attempt } from './reference.ts';

/** Shows a message that is out of attempts in Bull Board. Nobody waits for Redis to do so. */
export function showExhausted({ queues, log }: Deps, payload: Attempt): void {
  queues.byName[exhaustedMessageJob.queue]
    .add(exhaustedMessageJob.name, { payload }, JOB_OPTIONS)
    .catch((err: unknown) => log.warn({ err }, 'exhausted text not shown in Bull Board'));
}

/** Does nothing when the message has had another attempt since. */
export async function retryExhausted(deps: Deps, { messageId, attempt }: Attempt): Promise<void> {
  await requeue(
    deps,
    and(eq(messages.id, messageId), eq(messages.status, 'failed'), eq(messages.attempts, attempt)),
  );
}
