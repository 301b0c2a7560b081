import { Approval, ApprovalCallback, ProviderState } from '@fieldproof/shared/contracts/messages';
import { PageOf, wholeList } from '@fieldproof/shared/contracts/pages';
import {
  beginInfobipApproval,
  finishInfobipApproval,
  listProviders,
} from '@fieldproof/shared/messaging/providers/accounts';
import { EXCHANGE_CALLBACK_PATH } from '@fieldproof/shared/messaging/providers/infobip/exchange';
import { ADMINS, SUPPORT_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Providers'];

export const providerRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/providers',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'List the SMS providers, in the order of failover',
        response: { 200: PageOf(ProviderState) },
      },
    },
    async () => wholeList(await listProviders(deps)),
  );

  app.post(
    '/v1/providers/infobip/connect',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Start connecting an Infobip account through Exchange OAuth',
        response: { 200: Approval },
      },
    },
    async () => unwrap(await beginInfobipApproval(deps)),
  );

  // Public: the account's owner may not be the admin who began. `state` is the proof.
  app.get(
    EXCHANGE_CALLBACK_PATH,
    {
      exposeHeadRoute: false,
      config: { access: 'public', budget: 'sign-in' },
      schema: {
        tags,
        summary: 'Where Infobip sends the browser back',
        querystring: ApprovalCallback,
        produces: ['text/plain'],
      },
    },
    async ({ query }, reply) => {
      unwrap(await finishInfobipApproval(deps, query));

      return reply.type('text/plain').send('Infobip is connected. You can close this page.');
    },
  );
};
