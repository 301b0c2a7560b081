import type { MessageRow } from '../../base/db/schema/messages.ts';
import type { Message, MessageError, MessageErrorCode } from '../../contracts/messages.ts';
import type { MessageKind } from '../../contracts/templates.ts';
import type { Cause } from '../providers/provider.ts';
import { maskSecret } from './templates.ts';

const DETAILS: Record<MessageErrorCode, string> = {
  invalid_number: 'The number does not exist, or cannot take texts.',
  opted_out: 'The number has opted out of texts.',
  country_not_allowed: "Texts to this number's country are not allowed here.",
  undeliverable: 'The network could not reach the phone.',
  expired: 'The text could not be delivered in time.',
  rejected: 'The SMS provider refused the text.',
  throttled: 'The SMS provider is taking texts too slowly.',
  provider_error: 'The SMS provider had a fault.',
  provider_unreachable: 'The SMS provider could not be reached.',
  account_fault: 'The SMS provider refused our account: its credentials, credit or sender.',
  no_provider: 'No SMS provider is set up.',
  no_answer: 'The SMS provider did not answer, so the text may or may not have left.',
};

/** A rep reads this at the counter, and needs to know what to do instead. */
export function detailOf(code: MessageErrorCode, kind: MessageKind): string {
  const advice = kind === 'storeCode' ? " Use the code from the store's authenticator app." : '';

  return `${DETAILS[code]}${advice}`;
}

export function presentMessage(row: MessageRow): Message {
  const errorOf = (cause: Cause | null | undefined): MessageError | null =>
    cause ? { ...cause, detail: detailOf(cause.code, row.kind) } : null;

  return {
    id: row.id,
    kind: row.kind,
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
    history: row.history.map(({ status, at, provider = null, cause }) => ({
      status,
      at,
      provider,
      error: errorOf(cause),
    })),
    createdAt: row.createdAt.toISOString(),
  };
}
