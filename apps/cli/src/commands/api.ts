import { parseArgs } from 'node:util';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import { say } from '../output.ts';
import { apiLines } from '../runtime/banner.ts';
import { requireFreePort } from '../runtime/ports.ts';
import { runApi } from '../runtime/roles.ts';
import { openServices } from '../runtime/services.ts';
import { stopSignal } from '../runtime/stop-signal.ts';

export const run: Run = async (args, env) => {
  parseArgs({ args });

  const config = readConfig(env);
  await requireFreePort(config.host, config.port);

  await using cleanup = new AsyncDisposableStack();
  const stopped = stopSignal();

  const services = await openServices(config, cleanup);

  await runApi(services, config, cleanup);

  say(...(await apiLines(services, config)));
  await stopped;
};
