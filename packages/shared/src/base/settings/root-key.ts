import { randomBytes } from 'node:crypto';
import type { Db } from '../db/database.ts';
import { installation } from '../db/schema/installation.ts';
import { createKeys, type Keys } from '../kernel/keys.ts';
import { only } from '../kernel/lists.ts';
import { PlainError } from '../kernel/plain-error.ts';

const PURPOSE = 'root-key';

export interface AppSecrets {
  current: string;
  /** Set while rotating. */
  previous: string | null;
}

function unseal(sealed: string, secret: string | null): Buffer | null {
  try {
    return secret ? createKeys(secret).open(PURPOSE, sealed) : null;
  } catch {
    return null;
  }
}

/**
 * Opens the root key, making it on first use. It is random and only wrapped by APP_SECRET, so a
 * new secret leaves every code, authenticator and signature as it was.
 */
export async function openKeys(db: Db, secrets: AppSecrets, now: Date): Promise<Keys> {
  const wrapper = createKeys(secrets.current);

  await db
    .insert(installation)
    .values({ sealedRootKey: wrapper.seal(PURPOSE, randomBytes(32)), createdAt: now })
    .onConflictDoNothing();

  const { sealedRootKey } = only(await db.select().from(installation));

  const root = unseal(sealedRootKey, secrets.current);
  if (root) return createKeys(root);

  const rotated = unseal(sealedRootKey, secrets.previous);

  if (!rotated) {
    throw new PlainError(
      'APP_SECRET is not the secret that this database was set up with. ' +
        'To change it, also set APP_SECRET_PREVIOUS to the old one for one start.',
    );
  }

  await db.update(installation).set({ sealedRootKey: wrapper.seal(PURPOSE, rotated) });

  return createKeys(rotated);
}
