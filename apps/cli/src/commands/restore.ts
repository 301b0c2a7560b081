import { createReadStream } from 'node:fs';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { createGunzip } from 'node:zlib';
import { splitLines } from '@fieldproof/shared/base/kernel/lines';
import { summariseError } from '@fieldproof/shared/base/kernel/log';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import { restoreDatabase } from '@fieldproof/shared/ops/backup/restore';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import { say } from '../output.ts';
import { openBareDatabase } from '../runtime/bare-database.ts';

export const run: Run = async (args, env) => {
  const [path, ...others] = parseArgs({ args, allowPositionals: true }).positionals;
  if (!path || others.length > 0) throw new PlainError('Give one file: fieldproof restore FILE');

  await using cleanup = new AsyncDisposableStack();
  const { pool, secrets } = await openBareDatabase(readConfig(env), cleanup, 'new');

  const { createdAt, tables } = await restoreDatabase(pool, linesOf(path), secrets);
  const rows = tables.reduce((sum, table) => sum + table.rows, 0);

  say(`Restored ${rows} rows, as they were at ${createdAt}.`);
};

async function* linesOf(path: string): AsyncGenerator<string> {
  const unzipped = createGunzip();

  // A failure of either stream surfaces where `unzipped` is read.
  pipeline(createReadStream(path), unzipped).catch(() => {});

  try {
    yield* splitLines(unzipped);
  } catch (error) {
    throw new PlainError(`Cannot read ${path} as a backup: ${summariseError(error).message}`);
  }
}
