import {
  createCipheriv,
  createDecipheriv,
  createHmac,
  createSecretKey,
  hash,
  hkdfSync,
  type KeyObject,
  randomBytes,
  timingSafeEqual,
} from 'node:crypto';

const IV_BYTES = 12;
const TAG_BYTES = 16;

/** Everything secret hangs from one root key. Each purpose gets a key of its own. */
export interface Keys {
  /** A keyed SHA-256 of `text`: repeatable for us, meaningless to anyone else. */
  derive(purpose: string, text: string): Buffer;
  /** Encrypts for storage, with AES-256-GCM. */
  seal(purpose: string, plain: Buffer | string): string;
  /** Throws when the text was changed, or sealed under another root or purpose. */
  open(purpose: string, sealed: string): Buffer;
}

export function createKeys(root: Buffer | string): Keys {
  const keysByPurpose = new Map<string, KeyObject>();

  function keyFor(purpose: string): KeyObject {
    let key = keysByPurpose.get(purpose);

    if (!key) {
      key = createSecretKey(Buffer.from(hkdfSync('sha256', root, 'fieldproof', purpose, 32)));
      keysByPurpose.set(purpose, key);
    }

    return key;
  }

  return {
    derive: (purpose, text) =>
      createHmac('sha256', keyFor(`derive:${purpose}`))
        .update(text)
        .digest(),

    seal(purpose, plain) {
      const iv = randomBytes(IV_BYTES);
      const cipher = createCipheriv('aes-256-gcm', keyFor(`seal:${purpose}`), iv);
      const encrypted = Buffer.concat([cipher.update(plain), cipher.final()]);

      return Buffer.concat([iv, cipher.getAuthTag(), encrypted]).toString('base64url');
    },

    open(purpose, sealed) {
      const bytes = Buffer.from(sealed, 'base64url');
      const decipher = createDecipheriv(
        'aes-256-gcm',
        keyFor(`seal:${purpose}`),
        bytes.subarray(0, IV_BYTES),
        { authTagLength: TAG_BYTES },
      );
      decipher.setAuthTag(bytes.subarray(IV_BYTES, IV_BYTES + TAG_BYTES));

      return Buffer.concat([
        decipher.update(bytes.subarray(IV_BYTES + TAG_BYTES)),
        decipher.final(),
      ]);
    },
  };
}

/** A bearer secret with 256 random bits. The prefix lets people and scanners tell what it is. */
export function newToken(prefix: string): string {
  return `${prefix}_${randomBytes(32).toString('base64url')}`;
}

/** What we store of a token. Tokens are random, so a fast hash is enough. */
export function hashToken(token: string): string {
  return hash('sha256', token, 'base64url');
}

/** Compares in constant time, whatever the lengths. */
export function secretsMatch(given: string, expected: string): boolean {
  return timingSafeEqual(Buffer.from(hashToken(given)), Buffer.from(hashToken(expected)));
}

/** An id that follows from its text. Such ids are stored: keep the recipe. */
export function uuidFrom(text: string): string {
  return hash('sha256', text).replace(/^(.{8})(.{4})(.{4})(.{4})(.{12}).*/, '$1-$2-$3-$4-$5');
}
