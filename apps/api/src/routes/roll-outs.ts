import {
  EnrolmentLinks,
  EnrolmentLinksBody,
  EnrolmentLinksQuery,
  Invitations,
  InvitationsBody,
  type RollOutLink,
  type RollOutOptions,
  RollOutProgress,
  RollOutQuery,
  StoppedTexts,
} from '@fieldproof/shared/contracts/roll-outs';
import { ADMINS, MANAGERS_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import {
  enrolStores,
  readEnrolmentProgress,
  stopEnrolmentLinks,
} from '@fieldproof/shared/workflows/roll-out/enrolment-links';
import {
  invitePeople,
  readInvitationProgress,
  stopInvitations,
} from '@fieldproof/shared/workflows/roll-out/invitations';
import type { RollOutEntry } from '@fieldproof/shared/workflows/roll-out/roll-out';
import type { FastifyRequest } from 'fastify';
import type { Routes } from '../app.ts';
import { type CsvColumns, sendCsv } from '../http/downloads.ts';
import { problemOf, unwrap } from '../http/problems.ts';

function columnsWith(idHeader: string): CsvColumns<RollOutEntry> {
  return {
    [idHeader]: ({ id }) => id,
    name: ({ name }) => name,
    code: ({ code }) => code,
    phone: ({ phone }) => phone,
    url: ({ url }) => url,
    expiresAt: ({ expiresAt }) => expiresAt,
    problem: ({ refusal }) => refusal?.detail,
  };
}

const STORE_COLUMNS: CsvColumns<RollOutEntry> = {
  ...columnsWith('retailerId'),
  address: ({ address }) => address,
  repName: ({ repName }) => repName,
};

function present(
  { id: _id, refusal, ...link }: RollOutEntry,
  request: FastifyRequest,
): RollOutLink {
  return { ...link, problem: refusal && problemOf(refusal, request) };
}

const isAudited = ({ body }: FastifyRequest): boolean => !(body as RollOutOptions).dryRun;

export const invitationRoutes: Routes = (app, deps) => {
  const tags = ['People'];

  app.post(
    '/v1/invitations',
    {
      config: { access: ADMINS, budget: 'codes', deadline: 'long', isAudited },
      schema: {
        tags,
        summary: 'Text many people a sign-in link, or download their links',
        querystring: RollOutQuery,
        body: InvitationsBody,
        response: { 200: Invitations },
      },
    },
    async ({ body, query }, reply) => {
      const { entries, summary } = await invitePeople(deps, body);

      return query.format === 'csv'
        ? sendCsv(reply, 'invitations.csv', columnsWith('userId'), [entries])
        : {
            data: entries.map((entry) => ({ userId: entry.id, ...present(entry, reply.request) })),
            summary,
          };
    },
  );

  app.get(
    '/v1/invitations/progress',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'How many people are invited, and have signed in',
        response: { 200: RollOutProgress },
      },
    },
    () => readInvitationProgress(deps),
  );

  app.post(
    '/v1/invitations/stop',
    {
      config: { access: ADMINS, deadline: 'long' },
      schema: {
        tags,
        summary: 'Cancel the invitations that are yet to be texted',
        response: { 200: StoppedTexts },
      },
    },
    async () => ({ cancelled: await stopInvitations(deps) }),
  );
};

export const enrolmentLinkRoutes: Routes = (app, deps) => {
  const tags = ['Retailers'];

  app.post(
    '/v1/retailers/enrolment-links',
    {
      config: { access: MANAGERS_AND_ADMINS, budget: 'codes', deadline: 'long', isAudited },
      schema: {
        tags,
        summary: 'Text many stores an enrolment link, or download their links',
        querystring: EnrolmentLinksQuery,
        body: EnrolmentLinksBody,
        response: { 200: EnrolmentLinks },
      },
    },
    async ({ actor, body, query: { format, ...filters } }, reply) => {
      const { entries, summary } = unwrap(await enrolStores(deps, actor, { ...filters, ...body }));

      return format === 'csv'
        ? sendCsv(reply, 'enrolment-links.csv', STORE_COLUMNS, [entries])
        : {
            data: entries.map((entry) => ({
              retailerId: entry.id,
              ...present(entry, reply.request),
            })),
            summary,
          };
    },
  );

  app.get(
    '/v1/retailers/enrolment-links/progress',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'How many of your stores have a link, and have enrolled',
        response: { 200: RollOutProgress },
      },
    },
    ({ actor }) => readEnrolmentProgress(deps, actor),
  );

  app.post(
    '/v1/retailers/enrolment-links/stop',
    {
      config: { access: MANAGERS_AND_ADMINS, deadline: 'long' },
      schema: {
        tags,
        summary: 'Cancel the links that are yet to be texted to your stores',
        response: { 200: StoppedTexts },
      },
    },
    async ({ actor }) => ({ cancelled: await stopEnrolmentLinks(deps, actor) }),
  );
};
