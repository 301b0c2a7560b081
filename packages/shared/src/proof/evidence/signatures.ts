import { createPrivateKey, createPublicKey, type KeyObject, sign, verify } from 'node:crypto';
import type { Keys } from '../../base/kernel/keys.ts';
import type { Checkpoint } from '../../contracts/evidence.ts';
import { canonicalJson, type ChainHead } from './chain.ts';

/** RFC 8410: what precedes the 32-byte seed in an Ed25519 private key. */
const PKCS8_PREFIX = Buffer.from('302e020100300506032b657004220420', 'hex');

/** Derived, so every process has the same key and no table holds it. */
function signingKey(keys: Keys): KeyObject {
  const seed = keys.derive('evidence', 'checkpoint signing key');

  return createPrivateKey({
    key: Buffer.concat([PKCS8_PREFIX, seed]),
    format: 'der',
    type: 'pkcs8',
  });
}

export function evidencePublicKeyPem(keys: Keys): string {
  return createPublicKey(signingKey(keys)).export({ type: 'spki', format: 'pem' }).toString();
}

export function signCheckpoint(
  keys: Keys,
  head: ChainHead,
  { signedAt, endsExport }: { signedAt: Date; endsExport: boolean },
): Checkpoint {
  const statement = {
    kind: 'checkpoint' as const,
    seq: head.seq,
    hash: head.hash,
    signedAt: signedAt.toISOString(),
    endsExport,
  };
  const signature = sign(null, Buffer.from(canonicalJson(statement)), signingKey(keys));

  return { ...statement, signature: signature.toString('base64') };
}

export function isSignedBy(publicKey: KeyObject, { signature, ...statement }: Checkpoint): boolean {
  const bytes = Buffer.from(signature, 'base64');

  // Decoding forgives stray characters, and a changed file must not pass.
  return (
    bytes.toString('base64') === signature &&
    verify(null, Buffer.from(canonicalJson(statement)), publicKey, bytes)
  );
}
