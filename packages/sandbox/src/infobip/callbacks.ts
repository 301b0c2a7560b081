import { createHmac, randomUUID } from 'node:crypto';
import { credentials } from '../credentials.ts';
import type { Fate, ReceivedText } from '../network.ts';
import { CALL_SECONDS, type Callback, JSON_HEADERS } from '../wire.ts';

export const STATUSES = {
  pending: { groupId: 1, groupName: 'PENDING', id: 26, name: 'PENDING_ACCEPTED' },
  delivered: { groupId: 3, groupName: 'DELIVERED', id: 5, name: 'DELIVERED_TO_HANDSET' },
  failed: { groupId: 2, groupName: 'UNDELIVERABLE', id: 9, name: 'UNDELIVERABLE_NOT_DELIVERED' },
  'no-credit': { groupId: 5, groupName: 'REJECTED', id: 12, name: 'REJECTED_NOT_ENOUGH_CREDITS' },
  reject: { groupId: 5, groupName: 'REJECTED', id: 52, name: 'REJECTED_DESTINATION' },
};

const NO_ERROR = { groupId: 0, groupName: 'OK', id: 0, name: 'NO_ERROR', permanent: false };
const HANDSET_ERROR = { groupId: 1, groupName: 'HANDSET_ERRORS', permanent: true };

const FAILURES = {
  sms: { ...HANDSET_ERROR, id: 1, name: 'EC_UNKNOWN_SUBSCRIBER' },
  whatsapp: { ...HANDSET_ERROR, id: 1, name: 'EC_UNKNOWN_SUBSCRIBER' },
  voice: { ...HANDSET_ERROR, id: 5003, name: 'EC_VOICE_NO_ANSWER' },
};

const MESSAGE_PRICES = { sms: 0.04, whatsapp: 0.02 };

/** Infobip writes its offsets with no colon. */
function timestamp(instant: Date): string {
  return instant.toISOString().replace('Z', '+0000');
}

function chargeOf({ channel, receivedAt }: ReceivedText, fate: Fate): object {
  const currency = 'EUR';

  if (channel !== 'voice') {
    const pricePerMessage = fate === 'no-credit' ? 0 : MESSAGE_PRICES[channel];

    return { price: { pricePerMessage, currency } };
  }

  const duration = fate === 'delivered' ? CALL_SECONDS : 0;

  return {
    price: { pricePerSecond: 0.003, currency },
    voiceCall: { startTime: timestamp(receivedAt), duration, chargedDuration: duration },
  };
}

/** The members that a report and a log entry share. */
export function resultOf(text: ReceivedText, fate: Fate): object {
  return {
    messageId: text.id,
    sentAt: timestamp(text.receivedAt),
    doneAt: timestamp(text.receivedAt),
    ...chargeOf(text, fate),
    status: STATUSES[fate],
    error: fate === 'failed' ? FAILURES[text.channel] : NO_ERROR,
  };
}

function signed(path: string, body: string): Callback {
  const hmac = createHmac('sha256', credentials.infobip.webhookSecret).update(body);
  const headers = { ...JSON_HEADERS, 'x-infobip-signature': hmac.digest('hex') };

  return { method: 'POST', url: path, headers, body };
}

/** Signed for a subscription; unsigned when it goes to the URL that came with the send. */
export function infobipReport(text: ReceivedText, fate: Fate): Callback {
  const result = {
    ...resultOf(text, fate),
    to: text.to.slice(1),
    from: text.from,
    callbackData: text.reference,
  };
  const body = JSON.stringify({ results: [result] });

  if (text.reportUrl) return { method: 'POST', url: text.reportUrl, headers: JSON_HEADERS, body };

  return signed('/webhooks/infobip/reports', body);
}

export function infobipReply(from: string, to: string, text: string, now: Date): Callback {
  const [keyword = '', ...rest] = text.trim().split(/\s+/);
  const result = {
    messageId: randomUUID(),
    from,
    to,
    text,
    cleanText: rest.join(' '),
    keyword: keyword.toUpperCase(),
    receivedAt: timestamp(now),
    smsCount: 1,
  };

  return signed(
    '/webhooks/infobip/inbound',
    JSON.stringify({ results: [result], messageCount: 1, pendingMessageCount: 0 }),
  );
}
