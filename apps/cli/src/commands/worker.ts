import { parseArgs } from 'node:util';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import { say } from '../output.ts';
import { storageLines } from '../runtime/banner.ts';
import { runWorker } from '../runtime/roles.ts';
import { openServices } from '../runtime/services.ts';
import { stopSignal } from '../runtime/stop-signal.ts';
import { serveWorkerHealth } from '../runtime/worker-health.ts';

export const run: Run = async (args, env) => {
  parseArgs({ args });

  const config = readConfig(env);

  await using cleanup = new AsyncDisposableStack();
  const stopped = stopSignal();

  const findFault = await runWorker(await openServices(config, cleanup), cleanup);
  const { host, workerHealthPort: port } = config;

  if (port) await serveWorkerHealth({ host, port }, findFault, cleanup);

  say('The Fieldproof worker is running', ...storageLines(config));
  await stopped;
};
