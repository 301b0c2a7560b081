import { Type } from 'typebox';
import type { MessageRow } from '../../base/db/schema/messages.ts';
import { defineJob } from '../../base/outbox/job.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { Id } from '../../contracts/primitives.ts';
import type { MessageKind } from '../../contracts/templates.ts';

const Send = Type.Object({ messageId: Id, attempt: Type.Integer({ minimum: 1 }) });

/** Codes have a queue of their own, so that they never wait behind bulk traffic. */
export const sendCodeJob = defineJob({ name: 'code.send', queue: 'codes', payload: Send });

export const sendMessageJob = defineJob({
  name: 'message.send',
  queue: 'messages',
  payload: Send,
});

/** Never put in the outbox, whose sweep would retry it unasked. The message's row is the record. */
export const exhaustedMessageJob = defineJob({
  name: 'message.exhausted',
  queue: 'exhausted',
  payload: Send,
  waitsForRetry: 'No provider took this text. Mend the cause, then retry to send it.',
});

/** Whoever asked a question by text runs this. */
export const yesOrNoJob = defineJob({
  name: 'replies.yes-or-no',
  queue: 'upkeep',
  payload: Type.Object({ replyId: Id }),
});

export const lookUpOpenSendsJob = defineJob({
  name: 'messages.review',
  queue: 'upkeep',
  payload: Type.Object({}),
  repeats: '*/10 * * * * *',
});

export const CODE_KINDS: MessageKind[] = ['storeCode', 'phoneCode', 'signInCode'];

export const LINK_KINDS = ['enrolmentLink', 'invitation'] as const satisfies MessageKind[];
export type LinkKind = (typeof LINK_KINDS)[number];

export function isCodeKind(kind: MessageKind): boolean {
  return CODE_KINDS.includes(kind);
}

export function scheduleNextSend(
  unit: UnitOfWork,
  { id, kind, attempts }: Pick<MessageRow, 'id' | 'kind' | 'attempts'>,
  dueAt: Date,
  requestIds?: string[],
): void {
  const job = isCodeKind(kind) ? sendCodeJob : sendMessageJob;

  unit.schedule(job, { messageId: id, attempt: attempts + 1 }, { dueAt, requestIds });
}
