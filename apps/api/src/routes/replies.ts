import { PageOf } from '@fieldproof/shared/contracts/pages';
import {
  OptOut,
  OptOutBody,
  OptOutParams,
  OptOutsQuery,
  RepliesQuery,
  Reply,
} from '@fieldproof/shared/contracts/replies';
import {
  addOptOut,
  listOptOuts,
  removeOptOut,
} from '@fieldproof/shared/messaging/messages/opt-outs';
import { listReplies } from '@fieldproof/shared/messaging/messages/replies';
import { ADMINS, SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Messages'];

export const replyRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/replies',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'List the texts that people sent us, newest first',
        querystring: RepliesQuery,
        response: { 200: PageOf(Reply) },
      },
    },
    async ({ query }) => unwrap(await listReplies(deps, query)),
  );

  app.get(
    '/v1/opt-outs',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'List the numbers that get no texts',
        querystring: OptOutsQuery,
        response: { 200: PageOf(OptOut) },
      },
    },
    async ({ query }) => unwrap(await listOptOuts(deps, query)),
  );

  app.post(
    '/v1/opt-outs',
    {
      config: { access: ADMINS },
      schema: { tags, summary: 'Opt a number out', body: OptOutBody, response: { 201: OptOut } },
    },
    async ({ body }, reply) => reply.code(201).send(unwrap(await addOptOut(deps, body))),
  );

  app.delete(
    '/v1/opt-outs/:phone',
    {
      config: { access: ADMINS },
      schema: { tags, summary: 'Opt a number back in', params: OptOutParams },
    },
    async ({ params }, reply) => {
      unwrap(await removeOptOut(deps, params.phone));

      return reply.code(204).send();
    },
  );
};
