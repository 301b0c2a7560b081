import type { MessageErrorCode } from '../../../contracts/messages.ts';
import type { ReplyPart } from '../../../contracts/replies.ts';
import type { DeliveryReport } from '../../../contracts/sends.ts';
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

type ErrorCodes = [MessageErrorCode, number[]][];

/** Both APIs' words. The SMS API's `unknown` tells us no more than that the text left. */
const STATUSES = new Map<unknown, DeliveryReport['status']>([
  ['submitted', 'sent'],
  ['accepted', 'sent'],
  ['buffered', 'sent'],
  ['unknown', 'sent'],
  ['delivered', 'delivered'],
  ['rejected', 'failed'],
  ['undeliverable', 'failed'],
  ['failed', 'failed'],
  ['expired', 'failed'],
]);

const MESSAGES_API_ERRORS: ErrorCodes = [
  ['opted_out', [1240]],
  ['expired', [1360]],
  ['throttled', [1000]],
  ['invalid_number', [1040, 1170, 1190, 1430]],
  ['undeliverable', [1180, 1220, 1230, 1260]],
  ['provider_error', [1030, 1331]],
  ['account_fault', [1060, 1070, 1120, 1160, 1420, 1480, 1481, 1482, 1483, 1484]],
];

const SMS_API_ERRORS: ErrorCodes = [
  ['opted_out', [9]],
  ['rejected', [6]],
  ['account_fault', [50, 51, 52, 53, 54]],
];

function verdictOf(
  word: unknown,
  error: unknown,
  known: ErrorCodes,
): Pick<DeliveryReport, 'status' | 'cause'> | null {
  const status = STATUSES.get(word);
  if (status !== 'failed') return status ? { status, cause: null } : null;

  const byNumber = known.find(([, numbers]) => numbers.includes(numberOf(error) ?? -1))?.[0];
  const byWord = word === 'expired' || word === 'rejected' ? word : 'undeliverable';

  return { status, cause: { code: byNumber ?? byWord, providerCode: idOf(error) } };
}

export function readVonageStatus(payload: unknown): DeliveryReport[] {
  const event = fieldsOf(payload);
  const providerMessageId = idOf(event['message_uuid']);
  // The error's number is in its `title`.
  const verdict = verdictOf(
    event['status'],
    fieldsOf(event['error'])['title'],
    MESSAGES_API_ERRORS,
  );
  if (!providerMessageId || !verdict) return [];

  const usage = fieldsOf(event['usage']);
  const price = priceOf(usage['price'], usage['currency']);

  return [{ providerMessageId, reference: idOf(event['client_ref']), ...verdict, price }];
}

export function readVonageReceipt(payload: unknown): DeliveryReport[] {
  const params = fieldsOf(payload);
  const providerMessageId = idOf(params['messageId']);
  const verdict = verdictOf(params['status'], params['err-code'], SMS_API_ERRORS);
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
