import { PageOf } from '@fieldproof/shared/contracts/pages';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import {
  DayParams,
  QueueCount,
  QueuedDay,
  QueueQuery,
  ReviewDay,
  ReviewedVisits,
} from '@fieldproof/shared/contracts/review-queue';
import {
  ExcuseBody,
  ReviewBody,
  ReviewsBody,
  UndoBody,
} from '@fieldproof/shared/contracts/reviews';
import { Attempt, Visit } from '@fieldproof/shared/contracts/visits';
import { MANAGERS_AND_ADMINS, MANAGERS_AND_UP } from '@fieldproof/shared/org/access/roles';
import { readReviewDay } from '@fieldproof/shared/oversight/reviews/day';
import { excuseAttempt } from '@fieldproof/shared/oversight/reviews/excuse';
import { countQueue, listQueue } from '@fieldproof/shared/oversight/reviews/queue';
import {
  reviewVisit,
  reviewVisits,
  undoReviews,
} from '@fieldproof/shared/oversight/reviews/review';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Visits'];

export const reviewRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/reviews/days',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'List the days that wait for your review, worst first',
        querystring: QueueQuery,
        response: { 200: PageOf(QueuedDay) },
      },
    },
    async ({ actor, query }) => unwrap(await listQueue(deps.db, actor, query)),
  );

  app.get(
    '/v1/reviews/count',
    {
      config: { access: MANAGERS_AND_UP },
      schema: { tags, summary: 'Count what waits for your review', response: { 200: QueueCount } },
    },
    ({ actor }) => countQueue(deps.db, actor),
  );

  app.get(
    '/v1/users/:id/days/:date',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'Read one person’s day: its visits, and which route is its own',
        params: DayParams,
        response: { 200: ReviewDay },
      },
    },
    async ({ actor, params }) =>
      unwrap(await readReviewDay(deps.db, actor, params.id, params.date)),
  );

  app.post(
    '/v1/visits/reviews',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Approve or reject many visits: all of them, or none',
        body: ReviewsBody,
        response: { 200: ReviewedVisits },
      },
    },
    async ({ actor, body }) => ({
      data: unwrap(await reviewVisits(deps, actor, body.visitIds, body)),
    }),
  );

  app.post(
    '/v1/visits/reviews/undo',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Make visits undecided again: all of them, or none',
        body: UndoBody,
        response: { 200: ReviewedVisits },
      },
    },
    async ({ actor, body }) => ({ data: unwrap(await undoReviews(deps, actor, body.visitIds)) }),
  );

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
