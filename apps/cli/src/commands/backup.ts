import { createWriteStream, existsSync } from 'node:fs';
import { rename, rm } from 'node:fs/promises';
import { join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { createGzip } from 'node:zlib';
import { summariseError } from '@fieldproof/shared/base/kernel/log';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import { dumpDatabase } from '@fieldproof/shared/ops/backup/dump';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import { say } from '../output.ts';
import { openBareDatabase } from '../runtime/bare-database.ts';

export const run: Run = async (args, env) => {
  const [path, ...others] = parseArgs({ args, allowPositionals: true }).positionals;

  if (!path || others.length > 0) throw new PlainError('Give one file: fieldproof backup FILE');
  if (existsSync(path)) throw new PlainError(`${path} exists. Give a new name, or remove it.`);

  const config = readConfig(env);

  await using cleanup = new AsyncDisposableStack();
  const { pool } = await openBareDatabase(config, cleanup, 'existing');

  // A backup that broke off must never have the name of a whole one.
  const partial = `${path}.partial`;

  try {
    await pipeline(
      dumpDatabase(pool, new Date()),
      createGzip(),
      createWriteStream(partial, { mode: 0o600, flush: true }),
    );
    await rename(partial, path);
  } catch (error) {
    await rm(partial, { force: true });
    throw new PlainError(`Cannot save ${path}: ${summariseError(error).message}`);
  }

  const secret = config.appSecret
    ? 'APP_SECRET'
    : `the APP_SECRET in ${join(config.dataDir, 'app-secret')}`;

  say(`Saved ${path}.`, `Restoring it needs ${secret}. Keep that safe, in another place.`);
  if (config.bucket) say('Photos in the bucket are not in it. Back the bucket up too.');
};
