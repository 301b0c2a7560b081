import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { prepareDataDir } from '@fieldproof/cli/embedded/data-dir';
import { startPostgres } from '@fieldproof/cli/embedded/postgres';
import { createTemplate } from './databases.ts';

async function startThrowawayPostgres(cleanup: AsyncDisposableStack): Promise<string> {
  const dataDir = mkdtempSync(join(tmpdir(), 'fieldproof-test-'));
  cleanup.defer(() => rmSync(dataDir, { recursive: true, force: true }));
  prepareDataDir(dataDir);

  const settings = { max_connections: 400, fsync: 'off', full_page_writes: 'off' };

  return cleanup.use(await startPostgres(dataDir, settings)).url;
}

/** One Postgres for the whole run, with a migrated template that each test clones. */
export default async function setup(): Promise<() => Promise<void>> {
  const cleanup = new AsyncDisposableStack();
  const serverUrl = process.env['TEST_DATABASE_URL'] || (await startThrowawayPostgres(cleanup));

  await createTemplate(serverUrl, cleanup);

  return () => cleanup.disposeAsync();
}
