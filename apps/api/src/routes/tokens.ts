import { PageOf, wholeList } from '@fieldproof/shared/contracts/pages';
import { IssuedToken, NewToken, SignInLink, Token } from '@fieldproof/shared/contracts/people';
import { Id, IdParams } from '@fieldproof/shared/contracts/primitives';
import { ADMINS, SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import { readTokenHolder, readUser } from '@fieldproof/shared/org/people/users';
import { createSignInLink } from '@fieldproof/shared/org/sessions/sessions';
import { issueToken, listTokens, revokeToken } from '@fieldproof/shared/org/sessions/tokens';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['People'];

export const tokenRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/users/:id/sign-in-links',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Make a one-time sign-in link',
        params: IdParams,
        response: { 201: SignInLink },
      },
    },
    async (request, reply) => {
      const user = unwrap(await readTokenHolder(deps.db, request.params.id));

      return reply.code(201).send(await createSignInLink(deps, user.id));
    },
  );

  app.post(
    '/v1/users/:id/tokens',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Make an API token that acts as this user',
        params: IdParams,
        body: NewToken,
        response: { 201: IssuedToken },
      },
    },
    async (request, reply) => {
      const user = unwrap(await readTokenHolder(deps.db, request.params.id));

      return reply.code(201).send(await issueToken(deps, user.id, 'api', request.body.name));
    },
  );

  app.get(
    '/v1/users/:id/tokens',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'List a user’s tokens, sessions and links',
        params: IdParams,
        response: { 200: PageOf(Token) },
      },
    },
    async (request) => {
      const user = unwrap(await readUser(deps.db, request.params.id));

      return wholeList(await listTokens(deps, user.id));
    },
  );

  app.delete(
    '/v1/users/:id/tokens/:tokenId',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Revoke a token, a session or a link',
        params: Type.Object({ id: Id, tokenId: Id }),
      },
    },
    async ({ params }, reply) => {
      unwrap(await revokeToken(deps.db, params.id, params.tokenId));

      return reply.code(204).send();
    },
  );
};
