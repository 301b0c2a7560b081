import { coalesce } from '@fieldproof/shared/base/db/coalesce';
import { isDatabaseOutage } from '@fieldproof/shared/base/db/errors';
import type { Refusal } from '@fieldproof/shared/base/kernel/result';
import { Body } from '@fieldproof/shared/contracts/primitives';
import {
  MAX_VISITS_PER_BATCH,
  NewVisit,
  Visit,
  VisitBatch,
  VisitBatchResult,
} from '@fieldproof/shared/contracts/visits';
import { type Submission, toSubmission } from '@fieldproof/shared/field/visits/submission';
import { submitVisits } from '@fieldproof/shared/field/visits/submit';
import { EVERYONE } from '@fieldproof/shared/org/access/roles';
import type { FastifyRequest } from 'fastify';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { problemOf, refusalError, refusalOf, unwrap } from '../http/problems.ts';
import { compileCheck } from '../http/validation.ts';

const tags = ['Visits'];

/** A full batch in which every list of products is as long as it may be, in any script. */
const MAX_BATCH_BYTES = 4 * 1024 * 1024;

const checkVisit = compileCheck(NewVisit);
const checkBatch = compileCheck(
  Body({ visits: Type.Array(Type.Unknown(), { maxItems: MAX_VISITS_PER_BATCH }) }),
);

/** Leaves each visit to be checked alone, so that a malformed one fails no other. */
function checkEnvelope(body: unknown): { error: Error } | true {
  const batch = (body ?? {}) as { visits?: unknown };
  const { visits } = batch;
  const envelope = Array.isArray(visits) ? { ...batch, visits: visits.map(() => null) } : batch;
  const refusal = checkBatch(envelope);

  return refusal ? { error: refusalError(refusal) } : true;
}

export const visitIntakeRoutes: Routes = (app, deps) => {
  const submit = coalesce((submissions: Submission[]) => submitVisits(deps, submissions), {
    maxItems: 2 * MAX_VISITS_PER_BATCH,
  });

  async function submitInBatch(request: FastifyRequest, typed: unknown): Promise<VisitBatchResult> {
    const given = (typed as { id?: unknown } | null)?.id;
    const id = typeof given === 'string' ? given : null;

    function refused(refusal: Refusal): VisitBatchResult {
      app.metrics.countRefusal(refusal.code);

      return { id, status: refusal.status, problem: problemOf(refusal, request) };
    }

    const malformed = checkVisit(typed);
    if (malformed) return refused(malformed);

    try {
      const result = await submit(toSubmission(deps.keys, request.actor, typed as NewVisit));
      if (!result.ok) return refused(result.refusal);

      app.metrics.countVisit(result.value);

      return { id, status: result.value.isNew ? 201 : 200, visit: result.value.visit };
    } catch (error) {
      if (isDatabaseOutage(error)) throw error;

      return refused(refusalOf(error, request));
    }
  }

  app.post(
    '/v1/visits',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Submit a visit. 201 is new, 200 a retry of one that is stored',
        body: NewVisit,
        response: { 200: Visit, 201: Visit },
      },
    },
    async ({ actor, body }, reply) => {
      const { visit, isNew } = unwrap(await submit(toSubmission(deps.keys, actor, body)));

      app.metrics.countVisit({ visit, isNew });
      reply.code(isNew ? 201 : 200);

      return visit;
    },
  );

  app.post(
    '/v1/visits/batch',
    {
      config: { access: EVERYONE },
      bodyLimit: MAX_BATCH_BYTES,
      validatorCompiler: () => checkEnvelope,
      schema: {
        tags,
        summary: 'Submit the visits of an offline day. Each stands alone',
        body: VisitBatch,
        response: { 200: Type.Object({ results: Type.Array(VisitBatchResult) }) },
      },
    },
    async (request) => ({
      results: await Promise.all(request.body.visits.map((visit) => submitInBatch(request, visit))),
    }),
  );
};
