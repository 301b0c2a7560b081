import { User } from '@fieldproof/shared/contracts/people';
import {
  SignInCheckBody,
  SignInCodeAsked,
  SignInCodeBody,
} from '@fieldproof/shared/contracts/verifications';
import { requestSignInCode, signInByCode } from '@fieldproof/shared/proof/codes/sign-in';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';
import { setSessionCookie } from '../http/session-cookie.ts';
import { noteSignIn } from '../http/shop-cookie.ts';

const tags = ['Sign-in'];
const config = { access: 'public', budget: 'sign-in' } as const;

export const signInCodeRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/sessions/code',
    {
      config,
      schema: {
        tags,
        summary: 'Text a sign-in code, if the number has an account',
        body: SignInCodeBody,
        response: { 202: SignInCodeAsked },
      },
    },
    async ({ body }, reply) =>
      reply.code(202).send(unwrap(await requestSignInCode(deps, body.phone))),
  );

  app.post(
    '/v1/sessions/code/check',
    {
      config,
      schema: {
        tags,
        summary: 'Trade a sign-in code for the session cookie',
        body: SignInCheckBody,
        response: { 201: User },
      },
    },
    async (request, reply) => {
      const session = unwrap(await signInByCode(deps, request.body));

      await noteSignIn(request, deps);
      setSessionCookie(reply, deps, session);

      return reply.code(201).send(session.user);
    },
  );
};
