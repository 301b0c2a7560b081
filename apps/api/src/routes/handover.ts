import { Handover, HandoverTally } from '@fieldproof/shared/contracts/people';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { ADMINS } from '@fieldproof/shared/org/access/roles';
import { handOver, readHoldings } from '@fieldproof/shared/workflows/handover/handover';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['People'];
const config = { access: ADMINS, deadline: 'long' } as const;

export const handoverRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/users/:id/handover',
    {
      config,
      schema: {
        tags,
        summary: 'Count what a handover would move',
        params: IdParams,
        response: { 200: HandoverTally },
      },
    },
    async ({ params }) => unwrap(await readHoldings(deps.db, params.id)),
  );

  app.post(
    '/v1/users/:id/handover',
    {
      config: { ...config, bearsOnPlans: true },
      schema: {
        tags,
        summary:
          'Give their stores, people, areas, pending reviews and open follow-ups to someone else',
        params: IdParams,
        body: Handover,
        response: { 200: HandoverTally },
      },
    },
    async ({ actor, params, body }) => unwrap(await handOver(deps, actor, params.id, body)),
  );
};
