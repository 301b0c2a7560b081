import { createHmac, randomBytes } from 'node:crypto';
import { SECOND_MS } from '../../base/kernel/clock.ts';

const SECRET_PREFIX = 'whsec_';

export function newEndpointSecret(): string {
  return SECRET_PREFIX + randomBytes(32).toString('base64');
}

/**
 * The Standard Webhooks headers, with one signature for each secret. The reference library hashes
 * in JavaScript, so we sign with Node's native HMAC and leave the checking to it.
 */
export function signatureHeaders(
  push: { id: string; body: string },
  secrets: string[],
  signedAt: Date,
): Record<string, string> {
  const timestamp = String(Math.floor(signedAt.getTime() / SECOND_MS));
  const signatures = secrets.map((secret) =>
    createHmac('sha256', Buffer.from(secret.slice(SECRET_PREFIX.length), 'base64'))
      .update(`${push.id}.${timestamp}.${push.body}`)
      .digest('base64'),
  );

  return {
    'webhook-id': push.id,
    'webhook-timestamp': timestamp,
    'webhook-signature': signatures.map((signature) => `v1,${signature}`).join(' '),
  };
}
