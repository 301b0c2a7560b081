import type { EndpointRow } from '../../base/db/schema/webhooks.ts';
import type { Keys } from '../../base/kernel/keys.ts';

const SECRET_PURPOSE = 'endpoint-secret';
const HEADERS_PURPOSE = 'endpoint-headers';

export function sealSecret(keys: Keys, secret: string): string {
  return keys.seal(SECRET_PURPOSE, secret);
}

/** The current secret, and the one before it while their overlap lasts. */
export function signingSecrets(keys: Keys, endpoint: EndpointRow, now: Date): string[] {
  const { sealedSecret, sealedPreviousSecret, previousSecretExpiresAt } = endpoint;
  const isOverlapping = previousSecretExpiresAt !== null && now < previousSecretExpiresAt;
  const sealed =
    isOverlapping && sealedPreviousSecret ? [sealedSecret, sealedPreviousSecret] : [sealedSecret];

  return sealed.map((text) => keys.open(SECRET_PURPOSE, text).toString());
}

export function sealHeaders(keys: Keys, headers: Record<string, string>): string {
  const entries = Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]);

  return keys.seal(HEADERS_PURPOSE, JSON.stringify(Object.fromEntries(entries)));
}

export function openHeaders(keys: Keys, endpoint: EndpointRow): Record<string, string> {
  const json = keys.open(HEADERS_PURPOSE, endpoint.sealedHeaders).toString();

  return JSON.parse(json) as Record<string, string>;
}
