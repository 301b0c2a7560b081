import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { EraseUser, Erasure } from '@fieldproof/shared/contracts/privacy';
import { ADMINS } from '@fieldproof/shared/org/access/roles';
import { erasePerson } from '@fieldproof/shared/workflows/privacy/erase';
import { exportPerson } from '@fieldproof/shared/workflows/privacy/export';
import type { Routes } from '../app.ts';
import { sendDownload } from '../http/downloads.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Privacy'];

export const privacyRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/users/:id/export',
    {
      config: { access: ADMINS, deadline: 'long' },
      schema: {
        tags,
        summary: 'Download all that is held about a person',
        params: IdParams,
        produces: ['application/json'],
      },
    },
    async ({ params }, reply) => {
      const document = unwrap(await exportPerson(deps, params.id));

      return sendDownload(reply, 'personal-data.json', 'application/json; charset=utf-8', document);
    },
  );

  app.post(
    '/v1/users/:id/erase',
    {
      config: { access: ADMINS, bearsOnPlans: true, deadline: 'bulk' },
      schema: {
        tags,
        summary: 'Erase a person for good',
        params: IdParams,
        body: EraseUser,
        response: { 200: Erasure },
      },
    },
    async ({ actor, params, body }) => unwrap(await erasePerson(deps, actor, params.id, body)),
  );
};
