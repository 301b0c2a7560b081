import { giveUpAfter } from '@fieldproof/shared/base/kernel/give-up';
import { createHealthCheck } from '@fieldproof/shared/ops/monitoring/health';
import { healthReadings } from '@fieldproof/shared/ops/monitoring/health-readings';
import {
  readDatabaseGauges,
  type Reading,
  readQueueGauges,
} from '@fieldproof/shared/ops/monitoring/readings';
import { SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import { Gauge, Registry } from 'prom-client';
import type { Routes } from '../app.ts';

/** Inside the 10 s that Prometheus gives a scrape by default. */
const SOURCE_TIMEOUT_MS = 8000;

function gaugeOf({ name, help, samples }: Reading): Gauge {
  const labelNames = Object.keys(samples[0] ?? {}).filter((key) => key !== 'value');
  const gauge = new Gauge({ name: `fieldproof_${name}`, help, labelNames, registers: [] });

  // Without labels a gauge starts at 0, where we mean that there is nothing to report.
  gauge.remove({});
  for (const { value, ...labels } of samples) gauge.set(labels, value);

  return gauge;
}

export const metricsRoutes: Routes = (app, deps) => {
  const checkHealth = createHealthCheck(deps);

  /** A source that is away must not take the others' figures with it. */
  async function readSource(source: string, read: Promise<Reading[]>): Promise<Reading[]> {
    const readings = await giveUpAfter(SOURCE_TIMEOUT_MS, read).catch((err: unknown) => {
      deps.log.warn({ err, source }, 'metrics are incomplete');

      return null;
    });
    const samples = [{ value: readings ? 1 : 0 }];

    return [
      { name: `${source}_up`, help: `1 when the ${source} answered.`, samples },
      ...(readings ?? []),
    ];
  }

  app.get(
    '/metrics',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: { tags: ['Operations'], summary: 'Prometheus metrics', produces: ['text/plain'] },
    },
    async (_request, reply) => {
      const sources = await Promise.all([
        readSource('database', readDatabaseGauges(deps)),
        readSource('queue', readQueueGauges(deps)),
        checkHealth().then(healthReadings),
      ]);

      const registry = Registry.merge([app.metrics.registry]);
      for (const reading of sources.flat()) registry.registerMetric(gaugeOf(reading));

      return reply.type(registry.contentType).send(await registry.metrics());
    },
  );
};
