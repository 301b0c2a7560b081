import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import type { AppSecrets } from '@fieldproof/shared/base/settings/root-key';
import type { Config } from '../config/config.ts';
import { keptSecret, prepareDataDir } from '../embedded/data-dir.ts';
import { lockFolder } from '../embedded/folder-lock.ts';
import { runningPostgresUrl, startPostgres } from '../embedded/postgres.ts';

export interface Storage {
  databaseUrl: string;
  secrets: AppSecrets;
  /** This process started the embedded Postgres, and so migrates it. */
  isOurs: boolean;
}

/**
 * Finds the database, starting the embedded one if need be. `join` uses an embedded one that
 * another process is running, as a command beside the service must. `own` refuses to.
 */
export async function openStorage(
  config: Config,
  cleanup: AsyncDisposableStack,
  whenRunning: 'own' | 'join',
): Promise<Storage> {
  const { dataDir, appSecret, previousAppSecret: previous } = config;

  if (config.databaseUrl && appSecret) {
    return {
      databaseUrl: config.databaseUrl,
      secrets: { current: appSecret, previous },
      isOurs: false,
    };
  }

  prepareDataDir(dataDir);

  const lock = await lockFolder(dataDir);

  if (!lock && whenRunning === 'own') {
    throw new PlainError(
      `Fieldproof is already running on the data folder ${dataDir}. Stop it, or set another DATA_DIR.`,
    );
  }

  const secrets = { current: appSecret ?? keptSecret(dataDir, 'app-secret'), previous };
  if (!lock) return { databaseUrl: runningPostgresUrl(dataDir), secrets, isOurs: false };

  cleanup.use(lock);

  const postgres = cleanup.use(await startPostgres(dataDir, {}, config.postgresBin));

  return { databaseUrl: postgres.url, secrets, isOurs: true };
}
