import { isCodeKind } from '@fieldproof/shared/messaging/messages/jobs';
import type { Ledger } from '../ledger.ts';
import { countBy, type Finding, unless } from './finding.ts';
import type { Observation } from './observe.ts';

type SeenMessage = Observation['messages'][number];

/** A code gives up within seconds, so that its rep can use the authenticator instead. */
function isAbandonedCode({ kind, status }: SeenMessage): boolean {
  return isCodeKind(kind) && status === 'failed';
}

export function noTextLost({ messageIds }: Ledger, { messages, texts }: Observation): Finding {
  const stored = countBy(messages, ({ id }) => id);
  const arrived = countBy(texts, ({ messageId }) => messageId);
  const abandoned = messages.filter(isAbandonedCode);

  return {
    claim: 'No text is lost',
    measured: `${texts.length} arrived, ${abandoned.length} codes failed and said so`,
    problems: [
      ...messageIds.flatMap((id) => unless(stored(id) === 1, `Text ${id} is not listed as due`)),
      ...messages.flatMap((message) =>
        unless(
          arrived(message.id) > 0 || isAbandonedCode(message),
          `Text ${message.id} is ${message.status}, and never arrived`,
        ),
      ),
    ],
  };
}

export function noTextTwice(_: Ledger, { messages, texts, refusals }: Observation): Finding {
  const codes = new Set(messages.filter(({ kind }) => isCodeKind(kind)).map(({ id }) => id));

  // Every other text is worded uniquely, so this also finds one that became two messages.
  const copies = Map.groupBy(texts, ({ messageId = '', text }) =>
    codes.has(messageId) ? messageId : text,
  );

  return {
    claim: 'No text is sent twice',
    measured: `${refusals.length} were refused late, and so free to go again`,
    problems: [...copies].flatMap(([which, { length }]) =>
      unless(length === 1, `"${which}" arrived ${length} times`),
    ),
  };
}

export function textsAccountedFor(_: Ledger, { messages, texts }: Observation): Finding {
  const stored = countBy(messages, ({ id }) => id);
  const arrived = countBy(texts, ({ messageId }) => messageId);
  const doubted = messages.filter(({ history }) => history.some((it) => it.status === 'unknown'));

  return {
    claim: 'Every text ends in the status that is true',
    measured: `${doubted.length} were unknown for a while`,
    problems: [
      ...texts.flatMap(({ messageId = '', text }) =>
        unless(stored(messageId) > 0, `"${text}" arrived, and is no message of ours`),
      ),
      ...messages.flatMap(({ id, status }) =>
        unless(
          status === (arrived(id) > 0 ? 'delivered' : 'failed'),
          `Text ${id} is ${status}, and arrived ${arrived(id)} times`,
        ),
      ),
    ],
  };
}

/** Claimed by a worker that was stopped before it could call. Only an admin may send these again. */
export function strandedTexts({ messages, texts }: Observation): string[] {
  const arrived = countBy(texts, ({ messageId }) => messageId);

  return messages
    .filter(({ id, status }) => status === 'unknown' && !arrived(id))
    .map((it) => it.id);
}
