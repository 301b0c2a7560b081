import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { ExcuseBody, ReviewBody } from '@fieldproof/shared/contracts/reviews';
import { Attempt, Visit } from '@fieldproof/shared/contracts/visits';
import { MANAGERS_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import { excuseAttempt, reviewVisit } from '@fieldproof/shared/oversight/reviews/review';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Visits'];

export const reviewRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/visits/:id/review',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Approve or reject someone else’s visit',
        params: IdParams,
        body: ReviewBody,
        response: { 200: Visit },
      },
    },
    async ({ actor, params, body }) => unwrap(await reviewVisit(deps, actor, params.id, body)),
  );

  app.post(
    '/v1/attempts/:id/excuse',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Vouch for someone else’s refused attempt',
        params: IdParams,
        body: ExcuseBody,
        response: { 200: Attempt },
      },
    },
    async ({ actor, params, body }) => unwrap(await excuseAttempt(deps, actor, params.id, body)),
  );
};
