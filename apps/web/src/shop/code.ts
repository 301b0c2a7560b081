// RFC 6238 on WebCrypto. The libraries need the secret's bytes, which this page cannot read back.

export const STEP_MS = 30_000;

const DIGITS = 6;

/** Scripts can sign with the result, and can never read it. */
export function importSecret(secret: Uint8Array<ArrayBuffer>): Promise<CryptoKey> {
  return crypto.subtle.importKey('raw', secret, { name: 'HMAC', hash: 'SHA-1' }, false, ['sign']);
}

export async function codeAt(key: CryptoKey, atMs: number): Promise<string> {
  const counter = new DataView(new ArrayBuffer(8));
  counter.setUint32(4, Math.floor(atMs / STEP_MS));

  const digest = new DataView(await crypto.subtle.sign('HMAC', key, counter.buffer));
  const offset = digest.getUint8(digest.byteLength - 1) & 0x0f;
  const number = digest.getUint32(offset) & 0x7f_ff_ff_ff;

  return String(number % 10 ** DIGITS).padStart(DIGITS, '0');
}
