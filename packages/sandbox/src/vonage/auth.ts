import { createPublicKey } from 'node:crypto';
import { jwtVerify } from 'jose';
import { credentials, vonageKeyPair } from '../credentials.ts';

const { apiKey, apiSecret, applicationId } = credentials.vonage;

export function isKeyAndSecret(authorization: string | undefined): boolean {
  return authorization === `Basic ${Buffer.from(`${apiKey}:${apiSecret}`).toString('base64')}`;
}

export async function isApplicationJwt(authorization: string | undefined): Promise<boolean> {
  if (!authorization?.startsWith('Bearer ')) return false;

  try {
    const { payload } = await jwtVerify(
      authorization.slice('Bearer '.length),
      createPublicKey(vonageKeyPair().publicKey),
      { algorithms: ['RS256'], requiredClaims: ['iat', 'jti'] },
    );

    return payload['application_id'] === applicationId;
  } catch {
    return false;
  }
}
