import type { MessageRow } from '../../base/db/schema/messages.ts';
import { describeMessageError } from '../../contracts/catalogue/message-errors.ts';
import type { Message, MessageError } from '../../contracts/messages.ts';
import type { Cause } from '../../contracts/sends.ts';
import { maskSecret } from './templates.ts';

export function presentMessage(row: MessageRow): Message {
  const errorOf = (cause: Cause | null | undefined): MessageError | null =>
    cause ? { ...cause, detail: describeMessageError(cause.code, row.kind) } : null;

  return {
    id: row.id,
    kind: row.kind,
    channel: row.channel,
    to: row.phone,
    text: row.text && maskSecret(row.text),
    status: row.status,
    sendAt: row.sendAt.toISOString(),
    expiresAt: row.expiresAt.toISOString(),
    encoding: row.encoding,
    segments: row.segments,
    attempts: row.attempts,
    provider: row.provider,
    providerMessageId: row.providerMessageId,
    error: errorOf(row.cause),
    price:
      row.priceAmount === null ? null : { amount: row.priceAmount, currency: row.priceCurrency },
    history: row.history.map(({ status, at, provider = null, channel, cause }) => ({
      status,
      at,
      provider,
      channel,
      error: errorOf(cause),
    })),
    createdAt: row.createdAt.toISOString(),
  };
}
