import { coalesce } from '@fieldproof/shared/base/db/coalesce';
import { currentRequestIds } from '@fieldproof/shared/base/kernel/request-ids';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import {
  CheckBody,
  CodeCheck,
  PhoneCheckBody,
  Verification,
  VerificationBody,
} from '@fieldproof/shared/contracts/verifications';
import { EVERYONE } from '@fieldproof/shared/org/access/roles';
import {
  type Asked,
  checkPhone,
  checkVerification,
  requestVerifications,
} from '@fieldproof/shared/proof/codes/verifications';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Codes'];
const config = { access: EVERYONE, budget: 'codes' } as const;

export const verificationRoutes: Routes = (app, deps) => {
  const request = coalesce((asked: Asked[]) => requestVerifications(deps, asked));

  app.post(
    '/v1/verifications',
    {
      config: { ...config, isAudited: ({ body }) => 'to' in (body as object) },
      schema: {
        tags,
        summary: 'Text a code to a store, or to any phone',
        body: VerificationBody,
        response: { 202: Verification },
      },
    },
    async ({ actor, body }, reply) =>
      reply.code(202).send(unwrap(await request({ actor, body, requestIds: currentRequestIds() }))),
  );

  app.post(
    '/v1/verifications/:id/check',
    {
      config,
      schema: {
        tags,
        summary: 'Check a code',
        params: IdParams,
        body: CheckBody,
        response: { 200: CodeCheck },
      },
    },
    async ({ actor, params, body }) =>
      app.metrics.countCodeCheck(
        unwrap(await checkVerification(deps, actor, params.id, body.code)),
      ),
  );

  app.post(
    '/v1/verifications/check',
    {
      config,
      schema: {
        tags,
        summary: "Check a phone's most recent code",
        body: PhoneCheckBody,
        response: { 200: CodeCheck },
      },
    },
    async ({ actor, body }) =>
      app.metrics.countCodeCheck(unwrap(await checkPhone(deps, actor, body))),
  );
};
