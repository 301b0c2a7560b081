import { PageOf } from '@fieldproof/shared/contracts/pages';
import { AuditEntry, AuditQuery } from '@fieldproof/shared/contracts/people';
import { SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import { listActions } from '@fieldproof/shared/org/people/audit';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

export const auditRoutes: Routes = (app, { db }) => {
  app.get(
    '/v1/audit',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags: ['Operations'],
        summary: 'List what admins and managers have done, newest first',
        querystring: AuditQuery,
        response: { 200: PageOf(AuditEntry) },
      },
    },
    async (request) => unwrap(await listActions(db, request.query)),
  );
};
