import { createECDH } from 'node:crypto';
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
