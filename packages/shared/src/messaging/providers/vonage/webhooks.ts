import type { MessageErrorCode } from '../../../contracts/messages.ts';
import type { ReplyPart } from '../../../contracts/replies.ts';
import type { DeliveryReport } from '../../../contracts/sends.ts';
import { failure } from '../failures.ts';
import {
  type Fields,
  fieldsOf,
  idOf,
  instantOf,
  numberOf,
  phoneOf,
  priceOf,
  textOf,
} from '../loose-json.ts';
import type { IncomingSms } from '../provider.ts';
import { codeOfError, MESSAGES_API_ERRORS, SMS_API_ERRORS } from './errors.ts';

/** Both APIs' words. The SMS API's `unknown` tells us no more than that the text left. */
const STATUSES = new Map<unknown, DeliveryReport['status']>([
  ['submitted', 'sent'],
  ['accepted', 'sent'],
  ['buffered', 'sent'],
  ['unknown', 'sent'],
  ['delivered', 'delivered'],
  ['read', 'delivered'],
  ['rejected', 'failed'],
  ['undeliverable', 'failed'],
  ['failed', 'failed'],
  ['expired', 'failed'],
]);

function verdictOf(
  word: unknown,
  error: unknown,
  byNumber: MessageErrorCode | undefined,
  words?: unknown,
): Pick<DeliveryReport, 'status' | 'cause'> | null {
  const status = STATUSES.get(word);
  if (status !== 'failed') return status ? { status, cause: null } : null;

  const byWord = word === 'expired' || word === 'rejected' ? word : 'undeliverable';
  const { outcome, cause } = failure(byNumber ?? byWord, idOf(error), words);

  return { status: outcome === 'unknown' ? 'unknown' : 'failed', cause };
}

export function readVonageStatus(payload: unknown): DeliveryReport[] {
  const event = fieldsOf(payload);
  const providerMessageId = idOf(event['message_uuid']);
  // The error's number is in its `title`.
  const { title, detail } = fieldsOf(event['error']);
  const verdict = verdictOf(
    event['status'],
    title,
    codeOfError(MESSAGES_API_ERRORS, title),
    detail,
  );

  if (!providerMessageId || !verdict) return [];

  const usage = fieldsOf(event['usage']);
  const price = priceOf(usage['price'], usage['currency']);

  return [{ providerMessageId, reference: idOf(event['client_ref']), ...verdict, price }];
}

export function readVonageReceipt(payload: unknown): DeliveryReport[] {
  const params = fieldsOf(payload);
  const providerMessageId = idOf(params['messageId']);
  const verdict = verdictOf(
    params['status'],
    params['err-code'],
    codeOfError(SMS_API_ERRORS, params['err-code']),
  );
  if (!providerMessageId || !verdict) return [];

  const price = priceOf(params['price']);

  return [{ providerMessageId, reference: idOf(params['client-ref']), ...verdict, price }];
}

function replyOf(event: Fields, part: ReplyPart | null): IncomingSms[] {
  const providerMessageId = idOf(event['message_uuid']);
  const from = phoneOf(event['from']);
  if (!providerMessageId || !from) return [];

  const text = textOf(event['text']) ?? '';
  const receivedAt = instantOf(event['timestamp']);

  return [{ providerMessageId, from, to: idOf(event['to']), text, part, receivedAt }];
}

export function readVonageReply(payload: unknown): IncomingSms[] {
  return replyOf(fieldsOf(payload), null);
}

function partOf(params: Fields): ReplyPart | null {
  const reference = idOf(params['concat-ref']);
  const index = Math.trunc(numberOf(params['concat-part']) ?? 0);
  const total = Math.trunc(numberOf(params['concat-total']) ?? 0);

  return reference && index > 0 && total > 1 ? { reference, index, total } : null;
}

export function readVonageSmsReply(payload: unknown): IncomingSms[] {
  const params = fieldsOf(payload);
  const { messageId, msisdn, to, text, 'message-timestamp': timestamp } = params;

  return replyOf({ message_uuid: messageId, from: msisdn, to, text, timestamp }, partOf(params));
}
