import {
  Message,
  MessageBody,
  MessageHeaders,
  MessagesQuery,
  RetriedMessages,
  RetryMessagesBody,
} from '@fieldproof/shared/contracts/messages';
import { PageOf } from '@fieldproof/shared/contracts/pages';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import {
  cancelMessage,
  retryFailedMessages,
  retryMessage,
} from '@fieldproof/shared/messaging/messages/intervene';
import { listMessages, readMessage } from '@fieldproof/shared/messaging/messages/read';
import { scheduleMessage } from '@fieldproof/shared/messaging/messages/schedule';
import { ADMINS, EVERYONE, SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Messages'];
const ofOne = { tags, params: IdParams, response: { 200: Message } };

export const messageRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/messages',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Send a text, now or later',
        headers: MessageHeaders,
        body: MessageBody,
        response: { 202: Message },
      },
    },
    async ({ actor, body, headers }, reply) => {
      const message = unwrap(await scheduleMessage(deps, actor, body, headers['idempotency-key']));

      return reply.code(202).send(message);
    },
  );

  app.get(
    '/v1/messages',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'List messages, newest first',
        querystring: MessagesQuery,
        response: { 200: PageOf(Message) },
      },
    },
    async ({ query }) => unwrap(await listMessages(deps, query)),
  );

  app.get(
    '/v1/messages/:id',
    { config: { access: EVERYONE }, schema: { ...ofOne, summary: 'Read a message' } },
    async ({ actor, params }) => unwrap(await readMessage(deps, actor, params.id)),
  );

  app.delete(
    '/v1/messages/:id',
    {
      config: { access: ADMINS },
      schema: { ...ofOne, summary: 'Cancel a message that has not left' },
    },
    async ({ params }) => unwrap(await cancelMessage(deps, params.id)),
  );

  app.post(
    '/v1/messages/:id/retry',
    {
      config: { access: ADMINS },
      schema: { ...ofOne, summary: 'Retry a failed or unknown message' },
    },
    async ({ params }) => unwrap(await retryMessage(deps, params.id)),
  );

  app.post(
    '/v1/messages/retry',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: "Retry up to 1,000 messages that failed through a provider's fault",
        body: RetryMessagesBody,
        response: { 200: RetriedMessages },
      },
    },
    ({ body }) => retryFailedMessages(deps, new Date(body.from)),
  );
};
