import type { App, Routes } from '@fieldproof/api/app';
import { createHealthCheck } from '@fieldproof/shared/ops/monitoring/health';
import type { Services } from '@fieldproof/shared/workflows/services';
import type { Config } from '../config/config.ts';
import type { FindWorkerFault } from './worker-health.ts';

/** How long requests in hand may take to finish, once the API is told to stop. */
const DRAIN_TIMEOUT_MS = 10_000;

// Each role is loaded on demand, so that a process holds the code of its own only.

export async function runApi(
  services: Services,
  config: Config,
  cleanup: AsyncDisposableStack,
  extraRoutes: Routes[] = [],
): Promise<App> {
  const { buildApi } = await import('@fieldproof/api/build-api');
  const app = await buildApi(services, config.api, extraRoutes);

  cleanup.defer(async () => {
    const deadline = setTimeout(() => app.server.closeAllConnections(), DRAIN_TIMEOUT_MS);
    // Closing drops only the connections that are idle at that moment.
    const tidying = setInterval(() => app.server.closeIdleConnections(), 100);

    await app.close();
    clearTimeout(deadline);
    clearInterval(tidying);
  });

  await app.listen({ host: config.host, port: config.port });

  return app;
}

export async function runWorker(
  services: Services,
  cleanup: AsyncDisposableStack,
): Promise<FindWorkerFault> {
  const { startWorker } = await import('@fieldproof/worker/start-worker');
  const { startSweep } = await import('@fieldproof/worker/start-sweep');
  const { startHeartbeat } = await import('@fieldproof/worker/start-heartbeat');

  const worker = startWorker(services);
  const sweep = startSweep(services);
  const heartbeat = await startHeartbeat(services, worker);

  // Together: in an outage each waits out a deadline, and those must not add up.
  cleanup.defer(async () => {
    await Promise.all([heartbeat, sweep, worker].map((running) => running.stop()));
  });

  const checkHealth = createHealthCheck(services);

  return async () => {
    const { databaseFault, queueFault } = await checkHealth();

    if (databaseFault) return `Postgres takes no write: ${databaseFault}.`;
    if (queueFault) return `The queue takes no write: ${queueFault}.`;

    return heartbeat.intakeFault();
  };
}
