import { Nullable, OneOf } from '@fieldproof/shared/contracts/primitives';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';

const tags = ['Operations'];
const config = { access: 'public', budget: 'none' } as const;

const Readiness = Type.Object({
  status: OneOf(['ready', 'degraded']),
  database: OneOf(['up']),
  queue: Type.Object({ backend: OneOf(['redis', 'postgres']), status: OneOf(['up', 'down']) }),
  detail: Nullable(Type.String()),
});

export const healthRoutes: Routes = (app, { pool, queues }) => {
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
        summary: 'Visits can be taken: 503 without Postgres, `degraded` without Redis',
        response: { 200: Readiness },
      },
    },
    async () => {
      await pool.query('select');

      const isUp = queues.isReachable();

      return {
        status: isUp ? 'ready' : 'degraded',
        database: 'up',
        queue: { backend: queues.backend, status: isUp ? 'up' : 'down' },
        detail: isUp ? null : 'Redis is unreachable. Work waits in Postgres until it is back.',
      } as const;
    },
  );
};
