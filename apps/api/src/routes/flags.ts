import { RetailerParams } from '@fieldproof/shared/contracts/retailers';
import { SharedPhone } from '@fieldproof/shared/contracts/reviews';
import { MANAGERS_AND_ADMINS, MANAGERS_AND_UP } from '@fieldproof/shared/org/access/roles';
import { readSharedPhone, vouchForPhone } from '@fieldproof/shared/oversight/flags/vouch';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Retailers'];
const params = RetailerParams;
const response = { 200: SharedPhone };

export const flagRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/retailers/:ref/phone',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'Count the stores that share its phone, and show who vouched for that',
        params,
        response,
      },
    },
    async ({ actor, params }) => unwrap(await readSharedPhone(deps.db, actor, params.ref)),
  );

  app.post(
    '/v1/retailers/:ref/phone/vouch',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Vouch that its phone is rightly on many stores, as a chain’s is',
        params,
        response,
      },
    },
    async ({ actor, params }) => unwrap(await vouchForPhone(deps, actor, params.ref, true)),
  );

  app.delete(
    '/v1/retailers/:ref/phone/vouch',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: { tags, summary: 'Take that back', params, response },
    },
    async ({ actor, params }) => unwrap(await vouchForPhone(deps, actor, params.ref, false)),
  );
};
