import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { NewPushSubscription, SavedPushSubscription } from '@fieldproof/shared/contracts/web-push';
import {
  dropSubscription,
  saveSubscription,
} from '@fieldproof/shared/messaging/web-push/subscriptions';
import { EVERYONE } from '@fieldproof/shared/org/access/roles';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Web app'];

export const webPushRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/me/push-subscriptions',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Have your reminders pushed to a browser',
        body: NewPushSubscription,
        response: { 201: SavedPushSubscription },
      },
    },
    async ({ actor, body }, reply) =>
      reply.code(201).send(unwrap(await saveSubscription(deps, actor.id, body))),
  );

  app.delete(
    '/v1/me/push-subscriptions/:id',
    {
      config: { access: EVERYONE },
      schema: { tags, summary: 'Stop pushing to a browser', params: IdParams },
    },
    async ({ actor, params }, reply) => {
      unwrap(await dropSubscription(deps.db, actor.id, params.id));

      return reply.code(204).send();
    },
  );
};
