import { randomBytes } from 'node:crypto';
import { openPool } from '@fieldproof/shared/base/db/database';
import { migrate } from '@fieldproof/shared/base/db/migrate';
import { Client } from 'pg';
import { pino } from 'pino';

// The global set-up passes these to the test processes.
const SERVER_URL = 'FIELDPROOF_TEST_SERVER';
const TEMPLATE = 'FIELDPROOF_TEST_TEMPLATE';

async function runOnServer(serverUrl: string, statement: string): Promise<void> {
  const client = new Client(serverUrl);
  await client.connect();

  try {
    await client.query(statement);
  } finally {
    await client.end();
  }
}

/** A new database that `cleanup` drops. It is migrated, unless asked for empty. */
export async function createDatabase(
  cleanup: AsyncDisposableStack,
  state: 'migrated' | 'empty' = 'migrated',
): Promise<string> {
  const name = `fieldproof_test_${randomBytes(6).toString('hex')}`;
  const serverUrl = process.env[SERVER_URL] ?? '';
  const template = state === 'migrated' ? process.env[TEMPLATE] : 'template0';

  await runOnServer(serverUrl, `create database ${name} template ${template}`);
  cleanup.defer(() => runOnServer(serverUrl, `drop database ${name} with (force)`));

  return Object.assign(new URL(serverUrl), { pathname: name }).href;
}

export async function createTemplate(
  serverUrl: string,
  cleanup: AsyncDisposableStack,
): Promise<void> {
  process.env[SERVER_URL] = serverUrl;

  const url = await createDatabase(cleanup, 'empty');
  const pool = openPool({ url, size: 2, log: pino({ level: 'silent' }) });

  await migrate(pool);
  await pool.end();

  process.env[TEMPLATE] = new URL(url).pathname.slice(1);
}
