import type { MessageErrorCode } from '../../../contracts/messages.ts';
import type { DeliveryReport } from '../../../contracts/sends.ts';
import { failure, UNREADABLE_ANSWER } from '../failures.ts';
import { type Fields, fieldsOf, idOf, numberOf, textOf } from '../loose-json.ts';
import type { SendFailure, SendOutcome } from '../provider.ts';

const EXPIRED_GROUP = 4;
const REJECTED_GROUP = 5;

/** By group: accepted, pending, undeliverable, delivered, expired, rejected. */
const STATUS_BY_GROUP = ['sent', 'sent', 'failed', 'delivered', 'failed', 'failed'] as const;

/** Statuses that say less than their group does: the operator has it, or has never reported. */
const STATUS_BY_ID: Partial<Record<number, DeliveryReport['status']>> = {
  2: 'sent',
  29: 'unknown',
};

/** By status id. The list is open, and any other rejection is the message's own. */
const REJECTIONS: Partial<Record<number, MessageErrorCode>> = {
  6: 'account_fault', // The network is not enabled
  8: 'invalid_number',
  10: 'opted_out', // Do not disturb
  11: 'account_fault', // The sender is not registered
  12: 'account_fault', // No credit
  13: 'account_fault', // The sender is blocked
  14: 'opted_out', // Blocklisted
  17: 'account_fault', // The prepaid package ran out
  18: 'account_fault', // A trial account
  19: 'account_fault', // No route
  21: 'provider_error',
  23: 'no_answer', // Infobip already has a message with this id
  51: 'invalid_number',
  52: 'invalid_number',
};

/** Error ids of India's DLT checks: the sender, the template or the entity is not as registered. */
const DLT_ERRORS = { first: 4106, last: 4153 };

function reachedMachine(result: Fields): boolean {
  return /machine|voicemail/i.test(textOf(fieldsOf(result['voiceCall'])['answeredBy']) ?? '');
}

function statusOf(result: Fields): DeliveryReport['status'] | undefined {
  const { id, groupId } = fieldsOf(result['status']);
  const byGroup = STATUS_BY_GROUP[numberOf(groupId) ?? -1];

  // WhatsApp's report that a message was read has no status.
  if (!byGroup && textOf(result['seenAt'])) return 'delivered';
  if (byGroup && reachedMachine(result)) return 'failed';

  return byGroup && (STATUS_BY_ID[numberOf(id) ?? -1] ?? byGroup);
}

function failureOf(result: Fields): SendFailure {
  const status = fieldsOf(result['status']);
  const error = fieldsOf(result['error']);
  const [group, errorId] = [numberOf(status['groupId']), numberOf(error['id']) ?? 0];

  // `error` is there on success too, with id 0.
  const { name, description } = errorId ? error : status;
  const as = (code: MessageErrorCode): SendFailure => failure(code, idOf(name), description);

  if (statusOf(result) === 'unknown') return as('no_answer');
  if (errorId >= DLT_ERRORS.first && errorId <= DLT_ERRORS.last) return as('account_fault');
  if (group === EXPIRED_GROUP) return as('expired');

  return as(
    group === REJECTED_GROUP
      ? (REJECTIONS[numberOf(status['id']) ?? -1] ?? 'rejected')
      : 'undeliverable',
  );
}

export function verdictOf(result: Fields): Pick<DeliveryReport, 'status' | 'cause'> | null {
  const status = statusOf(result);
  if (status === 'sent' || status === 'delivered') return { status, cause: null };
  if (!status) return null;

  const { outcome, cause } = failureOf(result);

  return { status: outcome === 'unknown' ? 'unknown' : 'failed', cause };
}

/** Reads one entry of a send's answer. Infobip refuses a message under HTTP 200. */
export function outcomeOf(result: Fields): SendOutcome {
  const status = statusOf(result);

  if (!status) return UNREADABLE_ANSWER;
  if (status === 'failed') return failureOf(result);

  return { outcome: 'accepted', providerMessageId: idOf(result['messageId']) };
}
