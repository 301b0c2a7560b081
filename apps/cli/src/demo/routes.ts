import type { Routes } from '@fieldproof/api/app';
import { refusalError } from '@fieldproof/api/http/problems';
import type { Sandbox } from '@fieldproof/sandbox/sandbox';
import { notFound } from '@fieldproof/shared/base/kernel/result';
import { Body, Email, IdParams } from '@fieldproof/shared/contracts/primitives';
import { issueToken } from '@fieldproof/shared/org/sessions/tokens';
import { findDemoPeople, readShopkeeperPhone } from './props.ts';

const config = { access: 'public', budget: 'none' } as const;

/** They sign anyone in and show every store's codes, so only a demo, on loopback, has them. */
export function demoRoutes(sandbox: Pick<Sandbox, 'textsTo'>): Routes {
  return (app, deps) => {
    // A site that points its own name at this machine is no visitor of the demo.
    app.addHook('onRequest', async ({ hostname }) => {
      if (!['127.0.0.1', 'localhost', '[::1]'].includes(hostname)) {
        throw refusalError(notFound('page'));
      }
    });

    app.get('/demo/people', { config, schema: { hide: true } }, async () =>
      (await findDemoPeople(deps.db)).map(({ email, role }) => ({ email, role })),
    );

    app.post(
      '/demo/sign-in-tokens',
      { config, schema: { hide: true, body: Body({ email: Email }) } },
      async ({ body }) => {
        const person = (await findDemoPeople(deps.db)).find(({ email }) => email === body.email);
        if (!person) throw refusalError(notFound('person'));

        return { token: (await issueToken(deps, person.id, 'link')).token };
      },
    );

    app.get('/demo/phones/:id', { config, schema: { hide: true, params: IdParams } }, (request) =>
      readShopkeeperPhone(deps, sandbox, request.params.id),
    );
  };
}
