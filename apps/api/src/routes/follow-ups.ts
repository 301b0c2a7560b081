import {
  FollowUp,
  FollowUpQuery,
  Notification,
  NotificationQuery,
} from '@fieldproof/shared/contracts/follow-ups';
import { PageOf } from '@fieldproof/shared/contracts/pages';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { listNotifications, markRead } from '@fieldproof/shared/field/follow-ups/notifications';
import { listFollowUps } from '@fieldproof/shared/field/follow-ups/read';
import { EVERYONE } from '@fieldproof/shared/org/access/roles';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Follow-ups'];
const config = { access: EVERYONE };

export const followUpRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/follow-ups',
    {
      config,
      schema: {
        tags,
        summary: 'List your follow-ups, the soonest first',
        querystring: FollowUpQuery,
        response: { 200: PageOf(FollowUp) },
      },
    },
    async ({ actor, query }) => unwrap(await listFollowUps(deps.db, actor.id, query)),
  );

  app.get(
    '/v1/notifications',
    {
      config,
      schema: {
        tags,
        summary: 'List your reminders, rejections and excuses, newest first',
        querystring: NotificationQuery,
        response: { 200: PageOf(Notification) },
      },
    },
    async ({ actor, query }) => unwrap(await listNotifications(deps.db, actor.id, query)),
  );

  app.post(
    '/v1/notifications/:id/read',
    {
      config,
      schema: {
        tags,
        summary: 'Mark a notification as read',
        params: IdParams,
        response: { 200: Notification },
      },
    },
    async ({ actor, params }) => unwrap(await markRead(deps, actor.id, params.id)),
  );
};
