import { PageOf } from '@fieldproof/shared/contracts/pages';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import {
  DecisionResults,
  NewProposal,
  Proposal,
  ProposalContext,
  ProposalCount,
  ProposalDecision,
  ProposalDecisions,
  ProposalQuery,
} from '@fieldproof/shared/contracts/proposals';
import { readContext } from '@fieldproof/shared/field/proposals/context';
import { propose } from '@fieldproof/shared/field/proposals/propose';
import {
  countProposals,
  listProposals,
  readProposal,
} from '@fieldproof/shared/field/proposals/read';
import {
  EVERYONE,
  MANAGERS_AND_ADMINS,
  MANAGERS_AND_UP,
} from '@fieldproof/shared/org/access/roles';
import { decideProposal, decideProposals } from '@fieldproof/shared/workflows/proposals/decide';
import type { Routes } from '../app.ts';
import { problemOf, unwrap } from '../http/problems.ts';

const tags = ['Retailers'];

export const proposalRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/proposals',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Propose a new store, a pin or a phone, or report a store as closed',
        body: NewProposal,
        response: { 200: Proposal, 201: Proposal },
      },
    },
    async ({ actor, body }, reply) => {
      const { proposal, isNew } = unwrap(await propose(deps, actor, body));

      return reply.code(isNew ? 201 : 200).send(proposal);
    },
  );

  app.get(
    '/v1/proposals',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'List proposals, newest first',
        querystring: ProposalQuery,
        response: { 200: PageOf(Proposal) },
      },
    },
    async ({ actor, query }) => unwrap(await listProposals(deps.db, actor, query)),
  );

  app.get(
    '/v1/proposals/count',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'Count the proposals that wait for your decision',
        response: { 200: ProposalCount },
      },
    },
    ({ actor }) => countProposals(deps.db, actor),
  );

  app.get(
    '/v1/proposals/:id',
    {
      config: { access: EVERYONE },
      schema: { tags, summary: 'Read a proposal', params: IdParams, response: { 200: Proposal } },
    },
    async ({ actor, params }) => unwrap(await readProposal(deps.db, actor, params.id)),
  );

  app.get(
    '/v1/proposals/:id/context',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'Read its likely duplicates, and what the same person proposed before',
        params: IdParams,
        response: { 200: ProposalContext },
      },
    },
    async ({ actor, params }) => unwrap(await readContext(deps, actor, params.id)),
  );

  app.post(
    '/v1/proposals/:id/decision',
    {
      config: { access: MANAGERS_AND_ADMINS, bearsOnPlans: true },
      schema: {
        tags,
        summary: 'Approve or reject someone else’s proposal',
        params: IdParams,
        body: ProposalDecision,
        response: { 200: Proposal },
      },
    },
    async ({ actor, params, body }) => unwrap(await decideProposal(deps, actor, params.id, body)),
  );

  app.post(
    '/v1/proposals/decisions',
    {
      config: { access: MANAGERS_AND_ADMINS, bearsOnPlans: true },
      schema: {
        tags,
        summary: 'Approve or reject many proposals, each with its own answer',
        body: ProposalDecisions,
        response: { 200: DecisionResults },
      },
    },
    async ({ actor, body }, reply) => ({
      data: (await decideProposals(deps, actor, body.proposalIds, body)).map(({ id, result }) =>
        result.ok
          ? { id, proposal: result.value }
          : { id, problem: problemOf(result.refusal, reply.request) },
      ),
    }),
  );
};
