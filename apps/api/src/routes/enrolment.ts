import { ShownLink } from '@fieldproof/shared/contracts/enrolment';
import {
  AuthenticatorStatus,
  Enrolment,
  EnrolmentLink,
  RetailerParams,
} from '@fieldproof/shared/contracts/retailers';
import {
  MANAGERS_AND_ADMINS,
  MANAGERS_AND_UP,
  REPS_AND_MANAGERS,
} from '@fieldproof/shared/org/access/roles';
import { enrolInPerson, removeAuthenticator } from '@fieldproof/shared/proof/enrolment/enrol';
import { sendEnrolmentLink } from '@fieldproof/shared/proof/enrolment/links';
import { showEnrolmentLink } from '@fieldproof/shared/proof/enrolment/show-link';
import { readAuthenticatorStatus } from '@fieldproof/shared/proof/enrolment/status';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Retailers'];
const params = RetailerParams;

export const enrolmentRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/retailers/:ref/authenticator',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'When the store’s authenticator was enrolled, and how wrong its clock is',
        params,
        response: { 200: AuthenticatorStatus },
      },
    },
    async ({ actor, params }) => unwrap(await readAuthenticatorStatus(deps.db, actor, params.ref)),
  );

  app.post(
    '/v1/retailers/:ref/authenticator',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Enrol the store’s authenticator, replacing any other',
        params,
        response: { 201: Enrolment },
      },
    },
    async ({ actor, params }, reply) =>
      reply.code(201).send(unwrap(await enrolInPerson(deps, actor, params.ref))),
  );

  app.post(
    '/v1/retailers/:ref/authenticator/link',
    {
      config: { access: MANAGERS_AND_ADMINS, budget: 'codes' },
      schema: {
        tags,
        summary: 'Text the store a one-time link at which it enrols itself',
        params,
        response: { 202: EnrolmentLink },
      },
    },
    async ({ actor, params }, reply) =>
      reply.code(202).send(unwrap(await sendEnrolmentLink(deps, actor, params.ref))),
  );

  app.post(
    '/v1/retailers/:ref/authenticator/shown-link',
    {
      config: { access: REPS_AND_MANAGERS, budget: 'codes', isAudited: () => true },
      schema: {
        tags,
        summary: 'A one-time link to show, as a QR code, to a store with no authenticator',
        params,
        response: { 201: ShownLink },
      },
    },
    async ({ actor, params }, reply) =>
      reply.code(201).send(unwrap(await showEnrolmentLink(deps, actor, params.ref))),
  );

  app.delete(
    '/v1/retailers/:ref/authenticator',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: { tags, summary: 'Remove the store’s authenticator', params },
    },
    async ({ actor, params }, reply) => {
      unwrap(await removeAuthenticator(deps, actor, params.ref));

      return reply.code(204).send();
    },
  );
};
