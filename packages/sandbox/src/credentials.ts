import { generateKeyPairSync } from 'node:crypto';

/** Invented, and good for nothing but the sandbox, which listens on loopback only. */
export const credentials = {
  infobip: {
    apiKey: 'sandbox-infobip-api-key',
    clientId: 'sandbox-infobip-client',
    clientSecret: 'sandbox-infobip-client-secret',
    webhookSecret: 'sandbox-infobip-webhook-secret-0123456789',
  },
  vonage: {
    apiKey: 'sandbox0',
    apiSecret: 'sandbox-vonage-api-secret',
    applicationId: '00000000-0000-4000-8000-00000000a991',
    signatureSecret: 'sandbox-vonage-signature-secret-0123456789',
  },
};

interface KeyPair {
  privateKey: string;
  publicKey: string;
}

let keyPair: KeyPair | undefined;

/** The Vonage application's keys as PEM. Made on first use, since RSA takes a while. */
export function vonageKeyPair(): KeyPair {
  keyPair ??= generateKeyPairSync('rsa', {
    modulusLength: 2048,
    privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    publicKeyEncoding: { type: 'spki', format: 'pem' },
  });

  return keyPair;
}
