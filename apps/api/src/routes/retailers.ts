import { refusalFor } from '@fieldproof/shared/base/kernel/result';
import { PageOf, pageQuery } from '@fieldproof/shared/contracts/pages';
import {
  Assignment,
  AssignmentTally,
  NewRetailer,
  Retailer,
  RetailerChange,
  RetailerFeed,
  RetailerFeedQuery,
  RetailerParams,
  RetailerPatch,
  RetailerQuery,
} from '@fieldproof/shared/contracts/retailers';
import { assignStores } from '@fieldproof/shared/directory/retailers/assign';
import { changeRetailer, createRetailer } from '@fieldproof/shared/directory/retailers/edit';
import { exportRetailers } from '@fieldproof/shared/directory/retailers/export';
import { readFeed } from '@fieldproof/shared/directory/retailers/feed';
import { readRetailer } from '@fieldproof/shared/directory/retailers/find';
import { listChanges } from '@fieldproof/shared/directory/retailers/history';
import { searchRetailers } from '@fieldproof/shared/directory/retailers/search';
import {
  ADMINS,
  EVERYONE,
  MANAGERS_AND_ADMINS,
  MANAGERS_AND_UP,
} from '@fieldproof/shared/org/access/roles';
import { deleteRetailer } from '@fieldproof/shared/workflows/handover/close-store';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { sendDownload } from '../http/downloads.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Retailers'];
const params = RetailerParams;

const FILE_TYPES = { csv: 'text/csv; charset=utf-8', geojson: 'application/geo+json' };

export const retailerRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/retailers',
    {
      config: { access: ADMINS, denied: refusalFor('forbidden.role_to_add_retailers') },
      schema: {
        tags,
        summary: 'Create a retailer',
        body: NewRetailer,
        response: { 201: Retailer },
      },
    },
    async ({ actor, body }, reply) =>
      reply.code(201).send(unwrap(await createRetailer(deps, actor, body))),
  );

  app.get(
    '/v1/retailers',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Search, list or export retailers',
        querystring: RetailerQuery,
        response: { 200: PageOf(Retailer) },
      },
    },
    async ({ actor, query }, reply) => {
      const { format = 'json' } = query;
      if (format === 'json') return unwrap(await searchRetailers(deps, query));

      const file = unwrap(await exportRetailers(deps, actor, query));
      return sendDownload(reply, `retailers.${format}`, FILE_TYPES[format], file);
    },
  );

  app.post(
    '/v1/retailers/assignments',
    {
      config: {
        access: MANAGERS_AND_ADMINS,
        isAudited: ({ body }) => !(body as Assignment).dryRun,
      },
      schema: {
        tags,
        summary: 'Give many retailers a rep, a manager or both',
        body: Assignment,
        response: { 200: AssignmentTally },
      },
    },
    async ({ actor, body }) => unwrap(await assignStores(deps, actor, body)),
  );

  app.get(
    '/v1/retailers/feed',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Read what has changed since a cursor, deletions included',
        querystring: RetailerFeedQuery,
        response: { 200: RetailerFeed },
      },
    },
    async ({ actor, query }) => unwrap(await readFeed(deps.db, actor.id, query)),
  );

  app.get(
    '/v1/retailers/:ref',
    {
      config: { access: EVERYONE },
      schema: { tags, summary: 'Read a retailer', params, response: { 200: Retailer } },
    },
    async (request) => unwrap(await readRetailer(deps.db, request.params.ref)),
  );

  app.patch(
    '/v1/retailers/:ref',
    {
      config: { access: MANAGERS_AND_ADMINS, bearsOnPlans: true },
      schema: {
        tags,
        summary: 'Change a retailer',
        params,
        body: RetailerPatch,
        response: { 200: Retailer },
      },
    },
    async ({ actor, params, body }) => unwrap(await changeRetailer(deps, actor, params.ref, body)),
  );

  app.delete(
    '/v1/retailers/:ref',
    {
      config: { access: ADMINS, bearsOnPlans: true },
      schema: { tags, summary: 'Delete a retailer. Its visits stay', params },
    },
    async ({ actor, params }, reply) => {
      unwrap(await deleteRetailer(deps, actor, params.ref));

      return reply.code(204).send();
    },
  );

  app.get(
    '/v1/retailers/:ref/history',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'List the changes to its pin, fence, phone, authenticator, area, rep and manager',
        params,
        querystring: Type.Object(pageQuery),
        response: { 200: PageOf(RetailerChange) },
      },
    },
    async ({ actor, params, query }) =>
      unwrap(await listChanges(deps.db, actor, params.ref, query)),
  );
};
