import type { Vonage } from '@vonage/server-sdk';
import type { VonageConfig } from '../config.ts';

export type LoadSdk = () => Promise<Vonage>;

/** Loads on first use: the SDK brings all of Vonage's products, and only a worker sends. */
export function vonageSdk({ credentials, apiHost, restHost, timeoutMs }: VonageConfig): LoadSdk {
  // The SDK looks for a file named by the key, and Node warns when that is undefined.
  const auth = { privateKey: '', ...credentials };
  let sdk: Promise<Vonage> | undefined;

  return () =>
    (sdk ??= import('@vonage/server-sdk').then(
      ({ Vonage }) => new Vonage(auth, { apiHost, restHost, timeout: timeoutMs }),
    ));
}
