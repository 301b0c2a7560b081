import { PageOf, pageQuery } from '@fieldproof/shared/contracts/pages';
import { NewRegion, Region } from '@fieldproof/shared/contracts/people';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { ADMINS, SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import { deleteRegion, listRegions, saveRegion } from '@fieldproof/shared/org/areas/regions';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['People'];

export const regionRoutes: Routes = (app, deps) => {
  const { db } = deps;

  app.post(
    '/v1/regions',
    {
      config: { access: ADMINS, bearsOnPlans: true },
      schema: {
        tags,
        summary: 'Create or replace the managers of a zone and region',
        body: NewRegion,
        response: { 201: Region },
      },
    },
    async (request, reply) => reply.code(201).send(await saveRegion(deps, request.body)),
  );

  app.get(
    '/v1/regions',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'List regions',
        querystring: Type.Object(pageQuery),
        response: { 200: PageOf(Region) },
      },
    },
    async (request) => unwrap(await listRegions(db, request.query)),
  );

  app.delete(
    '/v1/regions/:id',
    {
      config: { access: ADMINS, bearsOnPlans: true },
      schema: { tags, summary: 'Delete a region. Its visits keep their owners', params: IdParams },
    },
    async (request, reply) => {
      unwrap(await deleteRegion(db, request.params.id));

      return reply.code(204).send();
    },
  );
};
