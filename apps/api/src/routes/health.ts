import { refusalFor } from '@fieldproof/shared/base/kernel/result';
import type { Queues } from '@fieldproof/shared/base/outbox/queues';
import { Nullable, OneOf } from '@fieldproof/shared/contracts/primitives';
import { createHealthCheck } from '@fieldproof/shared/ops/monitoring/health';
import { workforceFault } from '@fieldproof/shared/ops/monitoring/heartbeats';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { refusalError } from '../http/problems.ts';

const tags = ['Operations'];
const config = { access: 'public', budget: 'none' } as const;

const Readiness = Type.Object({
  status: OneOf(['ready', 'degraded']),
  database: OneOf(['up']),
  queue: Type.Object({ backend: OneOf(['redis', 'postgres']), status: OneOf(['up', 'down']) }),
  workers: Type.Object({ status: OneOf(['up', 'down']), live: Type.Integer() }),
  detail: Nullable(Type.String()),
});

const NO_WRITE = { ...refusalFor('database_unavailable.no_write'), retryAfterSeconds: 5 };

function queueDetail(queues: Queues): string {
  return queues.isReachable()
    ? 'The queue takes no write. Work waits in Postgres until it does.'
    : 'Redis is unreachable. Work waits in Postgres until it is back.';
}

export const healthRoutes: Routes = (app, deps) => {
  const checkHealth = createHealthCheck(deps);

  app.get(
    '/health',
    {
      config,
      schema: {
        tags,
        summary: 'The process is up',
        response: { 200: Type.Object({ status: OneOf(['ok']) }) },
      },
    },
    async () => ({ status: 'ok' as const }),
  );

  app.get(
    '/ready',
    {
      config,
      schema: {
        tags,
        summary:
          'Visits can be taken: 503 unless Postgres takes a write, `degraded` while work waits',
        response: { 200: Readiness },
      },
    },
    async () => {
      const { databaseFault, queueFault, workforce } = await checkHealth();
      if (databaseFault || !workforce) throw refusalError(NO_WRITE);

      const workersFault = workforceFault(workforce);
      const detail = queueFault ? queueDetail(deps.queues) : workersFault;

      return {
        status: detail ? 'degraded' : 'ready',
        database: 'up',
        queue: { backend: deps.queues.backend, status: queueFault ? 'down' : 'up' },
        workers: { status: workersFault ? 'down' : 'up', live: workforce.live },
        detail,
      } as const;
    },
  );
};
