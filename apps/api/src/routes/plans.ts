import { PageOf } from '@fieldproof/shared/contracts/pages';
import {
  DayPlan,
  DaysOff,
  DaysOffQuery,
  NewDaysOff,
  NewSkip,
  PlanDays,
  PlanDaysQuery,
  PlanQuery,
  TeamDay,
  TeamQuery,
  UnplannedQuery,
} from '@fieldproof/shared/contracts/plans';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { Retailer } from '@fieldproof/shared/contracts/retailers';
import { addDaysOff, listDaysOff, removeDaysOff } from '@fieldproof/shared/field/plans/days-off';
import { readPlan, readPlans } from '@fieldproof/shared/field/plans/read';
import { skipCall } from '@fieldproof/shared/field/plans/skip';
import { listUnplanned } from '@fieldproof/shared/field/plans/unplanned';
import {
  EVERYONE,
  MANAGERS_AND_ADMINS,
  MANAGERS_AND_UP,
} from '@fieldproof/shared/org/access/roles';
import { reportTeam } from '@fieldproof/shared/oversight/reports/team';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Plans'];

export const planRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/plans',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Read one person’s plan for a day',
        querystring: PlanQuery,
        response: { 200: DayPlan },
      },
    },
    async ({ actor, query }) => unwrap(await readPlan(deps, actor, query)),
  );

  app.get(
    '/v1/plans/days',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Read it for several days',
        querystring: PlanDaysQuery,
        response: { 200: PlanDays },
      },
    },
    async ({ actor, query }) => ({ data: unwrap(await readPlans(deps, actor, query)) }),
  );

  app.post(
    '/v1/plans/skips',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Skip one of your calls, with a reason',
        body: NewSkip,
        response: { 200: DayPlan },
      },
    },
    async ({ actor, body }) => unwrap(await skipCall(deps, actor, body)),
  );

  app.get(
    '/v1/plans/unplanned',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'List stores that are on nobody’s plan',
        querystring: UnplannedQuery,
        response: { 200: PageOf(Retailer) },
      },
    },
    async ({ actor, query }) => unwrap(await listUnplanned(deps, actor, query)),
  );

  app.post(
    '/v1/days-off',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Give leave or a holiday',
        body: NewDaysOff,
        response: { 201: DaysOff },
      },
    },
    async ({ actor, body }, reply) =>
      reply.code(201).send(unwrap(await addDaysOff(deps, actor, body))),
  );

  app.get(
    '/v1/days-off',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'List leave and holidays',
        querystring: DaysOffQuery,
        response: { 200: PageOf(DaysOff) },
      },
    },
    async ({ actor, query }) => unwrap(await listDaysOff(deps.db, actor, query)),
  );

  app.delete(
    '/v1/days-off/:id',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Take them back, for the days that are not fixed',
        params: IdParams,
        response: { 204: Type.Null() },
      },
    },
    async ({ actor, params }, reply) => {
      unwrap(await removeDaysOff(deps, actor, params.id));

      return reply.code(204).send(null);
    },
  );

  app.get(
    '/v1/team',
    {
      config: { access: MANAGERS_AND_UP },
      schema: {
        tags,
        summary: 'List everyone under the caller, those who have not started first',
        querystring: TeamQuery,
        response: { 200: TeamDay },
      },
    },
    async ({ actor, query }) => reportTeam(deps, actor, query.date),
  );
};
