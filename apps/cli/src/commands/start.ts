import { parseArgs } from 'node:util';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import type { Env } from '../config/env.ts';
import { say } from '../output.ts';
import { apiLines } from '../runtime/banner.ts';
import { requireFreePort } from '../runtime/ports.ts';
import { runApi, runWorker } from '../runtime/roles.ts';
import { openServices } from '../runtime/services.ts';
import { stopSignal } from '../runtime/stop-signal.ts';

async function startService(env: Env, cleanup: AsyncDisposableStack): Promise<void> {
  const config = readConfig(env);
  await requireFreePort(config.host, config.port);

  const services = await openServices(config, cleanup, { migrates: true, whenRunning: 'own' });

  await runWorker(services, cleanup);
  await runApi(services, config, cleanup);

  say(...(await apiLines(services, config)));
}

export const run: Run = async (args, env) => {
  const { values } = parseArgs({ args, options: { demo: { type: 'boolean' } } });

  await using cleanup = new AsyncDisposableStack();
  const stopping = new AbortController();
  const stopped = stopSignal().then(() => stopping.abort());

  if (values.demo) {
    const { startDemo } = await import('../demo/start-demo.ts');

    await startDemo(env, cleanup, stopping.signal);
  } else {
    await startService(env, cleanup);
  }

  await stopped;
};
