import { existsSync } from 'node:fs';
import { openPool } from '@fieldproof/shared/base/db/database';
import { createLog } from '@fieldproof/shared/base/kernel/log';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import type { AppSecrets } from '@fieldproof/shared/base/settings/root-key';
import type { Pool } from 'pg';
import type { Config } from '../config/config.ts';
import { requireConnection } from './connection.ts';
import { openStorage } from './storage.ts';

/** The database as it is, neither migrated nor set up, for commands that save or inspect it. */
export async function openBareDatabase(
  config: Config,
  cleanup: AsyncDisposableStack,
  expected: 'existing' | 'new',
): Promise<{ pool: Pool; secrets: AppSecrets }> {
  if (expected === 'existing' && !config.databaseUrl && !existsSync(config.dataDir)) {
    throw new PlainError(
      `There is no database in ${config.dataDir}. Check DATA_DIR, or run \`fieldproof migrate\` to make one.`,
    );
  }

  const { databaseUrl, secrets } = await openStorage(
    config,
    cleanup,
    expected === 'new' ? 'own' : 'join',
  );
  const pool = openPool({ url: databaseUrl, size: 2, log: createLog('warn', process.stderr) });
  cleanup.defer(() => pool.end());

  await requireConnection(pool);

  return { pool, secrets };
}
