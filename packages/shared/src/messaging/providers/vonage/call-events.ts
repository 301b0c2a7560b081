import type { MessageErrorCode } from '../../../contracts/messages.ts';
import type { DeliveryReport } from '../../../contracts/sends.ts';
import { failure } from '../failures.ts';
import { type Fields, fieldsOf, idOf, numberOf, priceOf, textOf } from '../loose-json.ts';
import type { Webhook } from '../provider.ts';

const UNHEARD = ['machine', 'busy', 'cancelled', 'failed', 'rejected', 'timeout', 'unanswered'];

/** By the event's `detail`. Any other is the phone's doing, and another provider would fare no better. */
const FAULTS = new Map<unknown, MessageErrorCode>([
  ['cannot_route', 'account_fault'], // The destination is not enabled for the account
  ['internal_error', 'provider_error'],
  ['invalid_number', 'invalid_number'],
]);

function statusOf({ status, duration }: Fields): DeliveryReport['status'] | null {
  if (UNHEARD.includes(textOf(status) ?? '')) return 'failed';
  if (status === 'started' || status === 'ringing') return 'sent';
  if (status === 'answered' || status === 'human') return 'delivered';
  if (status !== 'completed') return null;

  // A call that nobody took may be completed too, and has an event of its own for that.
  return numberOf(duration) === 0 ? 'sent' : 'delivered';
}

export function readVonageCallEvent(payload: unknown, { query }: Webhook): DeliveryReport[] {
  const event = fieldsOf(payload);
  const [providerMessageId, status] = [idOf(event['uuid']), statusOf(event)];
  if (!providerMessageId || !status) return [];

  const { cause } = failure(
    FAULTS.get(event['detail']) ?? 'undeliverable',
    idOf(event['status']),
    event['detail'],
  );

  return [
    {
      providerMessageId,
      reference: idOf(query.get('reference')),
      status,
      cause: status === 'failed' ? cause : null,
      price: priceOf(event['price']),
      isWeak: true,
    },
  ];
}
