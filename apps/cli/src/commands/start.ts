import { parseArgs } from 'node:util';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import { say } from '../output.ts';
import { apiLines } from '../runtime/banner.ts';
import { requireFreePort } from '../runtime/ports.ts';
import { runApi, runWorker } from '../runtime/roles.ts';
import { openServices } from '../runtime/services.ts';
import { stopSignal } from '../runtime/stop-signal.ts';

export const run: Run = async (args, env) => {
  parseArgs({ args, options: { demo: { type: 'boolean' } } });

  const config = readConfig(env);
  await requireFreePort(config.host, config.port);

  await using cleanup = new AsyncDisposableStack();
  const stopped = stopSignal();
  const services = await openServices(config, cleanup, { migrates: true, whenRunning: 'own' });

  await runWorker(services, cleanup);
  await runApi(services, config, cleanup);

  say(...apiLines(config));
  await stopped;
};
