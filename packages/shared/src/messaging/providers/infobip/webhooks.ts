import { createHmac } from 'node:crypto';
import { secretsMatch } from '../../../base/kernel/keys.ts';
import type { DeliveryReport } from '../../../contracts/sends.ts';
import type { WebhookSecrets } from '../config.ts';
import { fieldsOf, idOf, instantOf, listOf, phoneOf, priceOf, textOf } from '../loose-json.ts';
import type { IncomingSms, Webhook } from '../provider.ts';
import { causeOf, statusOf } from './statuses.ts';

/** Infobip does not say how it writes the digest, so each usual way counts. */
function isSigned(signature: string, body: Buffer, secret: string): boolean {
  const digest = createHmac('sha256', secret).update(body).digest();
  const given = signature.trim().replace(/^sha256=/i, '');

  return (
    secretsMatch(given.toLowerCase(), digest.toString('hex')) ||
    secretsMatch(given, digest.toString('base64'))
  );
}

function hasPassword(authorization: string, username: string | null, secret: string): boolean {
  const encoded = /^Basic (.+)$/i.exec(authorization)?.[1] ?? '';
  const pair = Buffer.from(encoded, 'base64').toString('utf8');

  return secretsMatch(pair, `${username ?? pair.split(':')[0]}:${secret}`);
}

/** The proof of a subscription: an HMAC of the raw bytes, or Basic with the secret as password. */
export function isFromInfobip(
  { headers, body }: Webhook,
  { secret, signatureHeader, username }: WebhookSecrets['infobip'],
): boolean {
  if (!secret) return false;

  return (
    isSigned(textOf(headers[signatureHeader]) ?? '', body, secret) ||
    hasPassword(textOf(headers['authorization']) ?? '', username, secret)
  );
}

/** Reads delivery reports and log entries, of every version. What makes no sense is left out. */
export function readInfobipDeliveryReports(payload: unknown): DeliveryReport[] {
  return listOf(fieldsOf(payload)['results']).flatMap((result) => {
    const id = idOf(result['messageId']);
    const status = statusOf(result);
    if (!id || !status) return [];

    const { pricePerMessage, currency } = fieldsOf(result['price']);
    const price = priceOf(pricePerMessage, currency);

    return { providerMessageId: id, reference: id, status, cause: causeOf(result), price };
  });
}

export function readInfobipReplies(payload: unknown): IncomingSms[] {
  return listOf(fieldsOf(payload)['results']).flatMap((result) => {
    const providerMessageId = idOf(result['messageId']);
    const from = phoneOf(result['from']);
    if (!providerMessageId || !from) return [];

    return {
      providerMessageId,
      from,
      to: idOf(result['to']),
      // Not `cleanText`, which has the keyword taken out.
      text: textOf(result['text']) ?? '',
      part: null,
      receivedAt: instantOf(result['receivedAt']),
    };
  });
}
