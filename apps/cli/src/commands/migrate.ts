import { parseArgs } from 'node:util';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import { say } from '../output.ts';
import { openServices } from '../runtime/services.ts';

export const run: Run = async (args, env) => {
  parseArgs({ args });

  await using cleanup = new AsyncDisposableStack();
  await openServices(readConfig(env), cleanup, { migrates: true });

  say('The database is up to date.');
};
