import { User } from '@fieldproof/shared/contracts/people';
import { FirstAdmin, Setup } from '@fieldproof/shared/contracts/set-up';
import { SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import { readSetup } from '@fieldproof/shared/workflows/set-up/checklist';
import { createFirstAdmin } from '@fieldproof/shared/workflows/set-up/first-admin';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';
import { setSessionCookie } from '../http/session-cookie.ts';

const tags = ['Settings'];

export const setupRoutes: Routes = (app, deps, { mapTiles }) => {
  app.get(
    '/v1/setup',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'What is set up, and who is still left out',
        response: { 200: Setup },
      },
    },
    async () => readSetup(deps, mapTiles),
  );

  app.post(
    '/v1/setup/admin',
    {
      config: { access: 'public', budget: 'sign-in' },
      schema: {
        tags,
        summary: 'Trade the link of a first start for the first admin’s account and session',
        body: FirstAdmin,
        response: { 201: User },
      },
    },
    async (request, reply) => {
      const session = unwrap(await createFirstAdmin(deps, request.body));

      setSessionCookie(reply, deps, session);

      return reply.code(201).send(session.user);
    },
  );
};
