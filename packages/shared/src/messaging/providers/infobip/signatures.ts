import { createHmac } from 'node:crypto';
import { secretsMatch } from '../../../base/kernel/keys.ts';
import type { WebhookSecrets } from '../config.ts';
import { textOf } from '../loose-json.ts';
import type { Webhook } from '../provider.ts';

/** The header differs by account and product. Whichever it is, only the secret makes the digest. */
const infobipSignatureHeaders: readonly string[] = [
  'x-hub-signature',
  'x-signature',
  'x-ib-hmac-signature',
  'x-infobip-signature',
];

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

  const names = signatureHeader ? [signatureHeader] : infobipSignatureHeaders;

  return (
    names.some((name) => isSigned(textOf(headers[name]) ?? '', body, secret)) ||
    hasPassword(textOf(headers['authorization']) ?? '', username, secret)
  );
}
