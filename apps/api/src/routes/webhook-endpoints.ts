import { PageOf, pageQuery } from '@fieldproof/shared/contracts/pages';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import {
  Delivery,
  Endpoint,
  EndpointPatch,
  EndpointWithSecret,
  NewEndpoint,
  Replay,
  ReplayTally,
  RotateSecret,
} from '@fieldproof/shared/contracts/webhooks';
import { sendTestEvent } from '@fieldproof/shared/messaging/webhooks/deliveries';
import {
  createEndpoint,
  deleteEndpoint,
  listEndpoints,
  patchEndpoint,
  readEndpoint,
  rotateEndpointSecret,
} from '@fieldproof/shared/messaging/webhooks/endpoints';
import { replayEndpoint } from '@fieldproof/shared/messaging/webhooks/retry';
import { ADMINS, SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Pushes'];

export const endpointRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/endpoints',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Add an endpoint',
        body: NewEndpoint,
        response: { 201: EndpointWithSecret },
      },
    },
    async ({ body }, reply) => reply.code(201).send(unwrap(await createEndpoint(deps, body))),
  );

  app.get(
    '/v1/endpoints',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'List endpoints',
        querystring: Type.Object(pageQuery),
        response: { 200: PageOf(Endpoint) },
      },
    },
    async ({ query }) => unwrap(await listEndpoints(deps, query)),
  );

  app.get(
    '/v1/endpoints/:id',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: { tags, summary: 'Read an endpoint', params: IdParams, response: { 200: Endpoint } },
    },
    async ({ params }) => unwrap(await readEndpoint(deps, params.id)),
  );

  app.patch(
    '/v1/endpoints/:id',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Change, disable or enable an endpoint',
        params: IdParams,
        body: EndpointPatch,
        response: { 200: Endpoint },
      },
    },
    async ({ params, body }) => unwrap(await patchEndpoint(deps, params.id, body)),
  );

  app.delete(
    '/v1/endpoints/:id',
    {
      config: { access: ADMINS },
      schema: { tags, summary: 'Delete an endpoint and its deliveries', params: IdParams },
    },
    async ({ params }, reply) => {
      unwrap(await deleteEndpoint(deps, params.id));

      return reply.code(204).send();
    },
  );

  app.post(
    '/v1/endpoints/:id/rotate-secret',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Give an endpoint a new signing secret',
        params: IdParams,
        body: RotateSecret,
        response: { 200: EndpointWithSecret },
      },
    },
    async ({ params, body }) => unwrap(await rotateEndpointSecret(deps, params.id, body)),
  );

  app.post(
    '/v1/endpoints/:id/test',
    {
      config: { access: ADMINS },
      schema: { tags, summary: 'Push a test event', params: IdParams, response: { 202: Delivery } },
    },
    async ({ actor, params }, reply) =>
      reply.code(202).send(unwrap(await sendTestEvent(deps, actor, params.id))),
  );

  app.post(
    '/v1/endpoints/:id/replay',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Push earlier events again, under their old ids',
        params: IdParams,
        body: Replay,
        response: { 202: ReplayTally },
      },
    },
    async ({ params, body }, reply) =>
      reply.code(202).send(unwrap(await replayEndpoint(deps, params.id, body))),
  );
};
