import { randomBytes } from 'node:crypto';
import { chmodSync, existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';

const NOBODY = 65_534;
const OTHERS_MAY_ENTER = 0o001;

/** Postgres refuses to run as root, so root runs it as `nobody`. */
export const POSTGRES_USER = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : null;

/** How each of its programs is spawned. */
export const AS_POSTGRES = {
  ...POSTGRES_USER,
  cwd: '/',
  env: { PATH: '/usr/bin:/bin', LC_ALL: 'C' },
};

export function clusterIn(dataDir: string): string {
  return join(dataDir, 'postgres');
}

function openToPostgresUser(dataDir: string): void {
  chmodSync(dataDir, statSync(dataDir).mode | OTHERS_MAY_ENTER);

  for (let folder = dirname(dataDir); folder !== dirname(folder); folder = dirname(folder)) {
    if (statSync(folder).mode & OTHERS_MAY_ENTER) continue;

    throw new PlainError(
      `Postgres cannot run as root, and no other user may enter ${folder}. ` +
        'Set DATA_DIR to a folder outside it, such as /var/lib/fieldproof.',
    );
  }
}

export function prepareDataDir(dataDir: string): void {
  try {
    mkdirSync(dataDir, { recursive: true, mode: 0o711 });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;

    throw new PlainError(`Cannot make the data folder ${dataDir} (${code}). Set another DATA_DIR.`);
  }

  if (POSTGRES_USER) openToPostgresUser(dataDir);
}

/** A random secret in a file that only its owner can read, made on first use. */
export function keptSecret(dataDir: string, name: string): string {
  const file = join(dataDir, name);

  if (!existsSync(file)) {
    writeFileSync(file, randomBytes(32).toString('hex'), { mode: 0o600, flush: true });
  }

  return readFileSync(file, 'utf8').trim();
}
