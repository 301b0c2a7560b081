import { NewSession, OwnPatch, User } from '@fieldproof/shared/contracts/people';
import { changeSelf } from '@fieldproof/shared/directory/staff/edit';
import { EVERYONE } from '@fieldproof/shared/org/access/roles';
import { readUser } from '@fieldproof/shared/org/people/users';
import { endSession, signInByLink } from '@fieldproof/shared/org/sessions/sessions';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';
import { readSessionCookie, setSessionCookie } from '../http/session-cookie.ts';
import { noteSignIn } from '../http/shop-cookie.ts';

const tags = ['Sign-in'];

export const sessionRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/sessions',
    {
      config: { access: 'public', budget: 'sign-in' },
      schema: {
        tags,
        summary: 'Trade a sign-in link for the session cookie',
        body: NewSession,
        response: { 201: User },
      },
    },
    async (request, reply) => {
      const session = unwrap(await signInByLink(deps, request.body.token));

      await noteSignIn(request, deps);
      setSessionCookie(reply, deps, session);

      return reply.code(201).send(session.user);
    },
  );

  app.delete(
    '/v1/sessions/current',
    { config: { access: EVERYONE }, schema: { tags, summary: 'Sign out' } },
    async (request, reply) => {
      await endSession(deps.db, readSessionCookie(request) ?? '');
      setSessionCookie(reply, deps, null);

      return reply.code(204).send();
    },
  );

  app.get(
    '/v1/me',
    {
      config: { access: EVERYONE },
      schema: { tags, summary: 'Who this token or cookie is', response: { 200: User } },
    },
    async (request) => unwrap(await readUser(deps.db, request.actor.id)),
  );

  app.patch(
    '/v1/me',
    {
      config: { access: EVERYONE },
      schema: { tags, summary: 'Choose your language', body: OwnPatch, response: { 200: User } },
    },
    async ({ actor, body }) => unwrap(await changeSelf(deps, actor, body)),
  );
};
