import { randomUUID } from 'node:crypto';
import type { ReceivedText } from '@fieldproof/sandbox/network';
import { addMs } from '@fieldproof/shared/base/kernel/clock';
import type { Message } from '@fieldproof/shared/contracts/messages';
import { readReference } from '@fieldproof/shared/messaging/messages/reference';
import type { Ledger } from '../ledger.ts';
import { phoneNumber } from '../organisation.ts';
import type { Site } from '../site.ts';

export const CUSTOMER_PHONE = phoneNumber(400);

/** Which of our messages the provider was told that this text is. */
export function messageIdOf(text: ReceivedText): string | undefined {
  return readReference(text.reference ?? text.id)?.messageId;
}

/** The same, but only if the text reached its phone. */
export function arrivedMessageId(text: ReceivedText): string | undefined {
  return text.fate === 'delivered' ? messageIdOf(text) : undefined;
}

/** As an integrator would: with a key, so that asking again is safe. Each text is unique. */
export async function scheduleText({ client }: Site, ledger: Ledger, inMs = 0): Promise<string> {
  const key = randomUUID();
  const sendAt = inMs > 0 ? addMs(new Date(), inMs) : undefined;

  const { id } = await client.read<Message>({
    path: '/v1/messages',
    headers: { 'idempotency-key': key },
    body: { to: CUSTOMER_PHONE, text: `Order ${key} has left.`, sendAt },
  });

  ledger.messageIds.push(id);

  return id;
}
