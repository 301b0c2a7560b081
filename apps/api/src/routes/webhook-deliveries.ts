import { PageOf } from '@fieldproof/shared/contracts/pages';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { Delivery, DeliveryQuery } from '@fieldproof/shared/contracts/webhooks';
import {
  listDeliveries,
  readDelivery,
  retryDelivery,
} from '@fieldproof/shared/messaging/webhooks/deliveries';
import { ADMINS, MANAGERS_AND_UP } from '@fieldproof/shared/org/access/roles';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Pushes'];

export const deliveryRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/deliveries',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'List pushes with their attempts, newest first',
        querystring: DeliveryQuery,
        response: { 200: PageOf(Delivery) },
      },
    },
    async ({ actor, query }) => unwrap(await listDeliveries(deps.db, actor, query)),
  );

  app.get(
    '/v1/deliveries/:id',
    {
      config: { access: MANAGERS_AND_UP },
      schema: { tags, summary: 'Read a push', params: IdParams, response: { 200: Delivery } },
    },
    async ({ actor, params }) => unwrap(await readDelivery(deps.db, actor, params.id)),
  );

  app.post(
    '/v1/deliveries/:id/retry',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Send a push again now',
        params: IdParams,
        response: { 202: Delivery },
      },
    },
    async ({ actor, params }, reply) =>
      reply.code(202).send(unwrap(await retryDelivery(deps, actor, params.id))),
  );
};
