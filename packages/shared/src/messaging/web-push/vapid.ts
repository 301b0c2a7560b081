import { createECDH } from 'node:crypto';
import { getVapidHeaders } from 'web-push';
import { HOUR_MS } from '../../base/kernel/clock.ts';
import type { Keys } from '../../base/kernel/keys.ts';

export const WEB_PUSH_CURVE = 'prime256v1';

export interface VapidKeys {
  publicKey: string;
  privateKey: string;
}

/** Derived from the root key, so every process has the same pair and there is nothing to set up. */
export function vapidKeysOf(keys: Keys): VapidKeys {
  const privateKey = keys.derive('web-push', 'vapid');
  const pair = createECDH(WEB_PUSH_CURVE);

  pair.setPrivateKey(privateKey);

  return {
    publicKey: pair.getPublicKey('base64url'),
    privateKey: privateKey.toString('base64url'),
  };
}

/** Whom a push service may contact about us. It must be `https:` or `mailto:` (RFC 8292). */
export function vapidSubjectOf(publicUrl: string): string {
  const { protocol, origin, hostname } = new URL(publicUrl);

  return protocol === 'https:' ? origin : `mailto:postmaster@${hostname}`;
}

const TOKEN_REUSE_MS = HOUR_MS;
const MAX_KEPT_TOKENS = 1000;

interface VapidToken {
  authorization: string;
  signedAtMs: number;
}

const tokens = new Map<string, VapidToken>();

/** Apple asks that a token be renewed no more than once an hour. One is good for twelve. */
export function vapidAuthorization(
  keys: Keys,
  subject: string,
  endpoint: string,
  now: Date,
): string {
  const { publicKey, privateKey } = vapidKeysOf(keys);
  const audience = new URL(endpoint).origin;
  const name = `${publicKey} ${subject} ${audience}`;

  const kept = tokens.get(name);
  if (kept && now.getTime() - kept.signedAtMs < TOKEN_REUSE_MS) return kept.authorization;

  const headers = getVapidHeaders(audience, subject, publicKey, privateKey, 'aes128gcm');

  // Browsers name their own push service, so there is no end to the audiences.
  if (tokens.size >= MAX_KEPT_TOKENS) tokens.clear();
  tokens.set(name, { authorization: headers.Authorization, signedAtMs: now.getTime() });

  return headers.Authorization;
}
