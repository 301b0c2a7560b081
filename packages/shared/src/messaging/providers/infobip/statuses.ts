import type { MessageErrorCode } from '../../../contracts/messages.ts';
import type { Cause, DeliveryReport } from '../../../contracts/sends.ts';
import { failure, UNREADABLE_ANSWER } from '../failures.ts';
import { type Fields, fieldsOf, idOf, numberOf } from '../loose-json.ts';
import type { SendFailure, SendOutcome } from '../provider.ts';

const EXPIRED_GROUP = 4;
const REJECTED_GROUP = 5;

/** By group: accepted, pending, undeliverable, delivered, expired, rejected. */
const STATUS_BY_GROUP = ['sent', 'sent', 'failed', 'delivered', 'failed', 'failed'] as const;

const ACCOUNT_FAULT = ['account_fault', 'account_fault'] as const;

/** By status id. The list is open, and any other rejection is permanent. */
const REJECTIONS: Partial<Record<number, readonly [SendFailure['outcome'], MessageErrorCode]>> = {
  6: ACCOUNT_FAULT, // The network is not enabled
  8: ['permanent', 'invalid_number'],
  10: ['permanent', 'opted_out'], // Do not disturb
  11: ACCOUNT_FAULT, // The sender is not registered
  12: ACCOUNT_FAULT, // No credit
  13: ACCOUNT_FAULT, // The sender is blocked
  14: ['permanent', 'opted_out'], // Blocklisted
  17: ACCOUNT_FAULT, // The prepaid package ran out
  18: ACCOUNT_FAULT, // A trial account
  19: ACCOUNT_FAULT, // No route
  21: ['retry', 'provider_error'],
  23: ['unknown', 'no_answer'], // Infobip already has a message with this id
  51: ['permanent', 'invalid_number'],
  52: ['permanent', 'invalid_number'],
};

export function statusOf(result: Fields): DeliveryReport['status'] | undefined {
  return STATUS_BY_GROUP[numberOf(fieldsOf(result['status'])['groupId']) ?? -1];
}

function failureOf(result: Fields): SendFailure {
  const status = fieldsOf(result['status']);
  const error = fieldsOf(result['error']);
  const group = numberOf(status['groupId']);
  // `error` is there on success too, with id 0.
  const providerCode = idOf(numberOf(error['id']) ? error['name'] : status['name']);

  if (group === EXPIRED_GROUP) return failure('permanent', 'expired', providerCode);
  if (group !== REJECTED_GROUP) return failure('permanent', 'undeliverable', providerCode);

  const [outcome, code] = REJECTIONS[numberOf(status['id']) ?? -1] ?? ['permanent', 'rejected'];
  return failure(outcome, code, providerCode);
}

export function causeOf(result: Fields): Cause | null {
  return statusOf(result) === 'failed' ? failureOf(result).cause : null;
}

/** Reads one entry of a send's answer. Infobip refuses a message under HTTP 200. */
export function outcomeOf(result: Fields): SendOutcome {
  const status = statusOf(result);

  if (!status) return UNREADABLE_ANSWER;
  if (status === 'failed') return failureOf(result);

  return { outcome: 'accepted', providerMessageId: idOf(result['messageId']) };
}
