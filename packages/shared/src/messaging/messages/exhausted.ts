import { and, eq } from 'drizzle-orm';
import { messages } from '../../base/db/schema/messages.ts';
import type { Deps } from '../../base/deps.ts';
import { JOB_OPTIONS } from '../../base/outbox/enqueue.ts';
import { requeue } from './intervene.ts';
import { exhaustedMessageJob } from './jobs.ts';
import type { Send } from './reference.ts';

/** Shows a message that is out of sends in Bull Board. Nobody waits for Redis to do so. */
export function showExhausted({ queues, log }: Deps, payload: Send): void {
  queues.byName[exhaustedMessageJob.queue]
    .add(exhaustedMessageJob.name, { payload }, JOB_OPTIONS)
    .catch((err: unknown) => log.warn({ err }, 'exhausted text not shown in Bull Board'));
}

/** Does nothing when the message has had another send since. */
export async function retryExhausted(deps: Deps, { messageId, attempt }: Send): Promise<void> {
  await requeue(
    deps,
    and(eq(messages.id, messageId), eq(messages.status, 'failed'), eq(messages.attempts, attempt)),
  );
}
