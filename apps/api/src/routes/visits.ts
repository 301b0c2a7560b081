import { PageOf } from '@fieldproof/shared/contracts/pages';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import { Attempt, AttemptQuery, Visit, VisitQuery } from '@fieldproof/shared/contracts/visits';
import { readAllQuestions } from '@fieldproof/shared/field/forms/forms';
import { listVisits, readVisit } from '@fieldproof/shared/field/visits/read';
import { listAttempts, readAttempt } from '@fieldproof/shared/field/visits/read-attempts';
import { EVERYONE } from '@fieldproof/shared/org/access/roles';
import type { Routes } from '../app.ts';
import { allPages, sendCsv } from '../http/downloads.ts';
import { unwrap } from '../http/problems.ts';
import { attemptColumns, visitColumns } from './visit-columns.ts';

const tags = ['Visits'];
const config = { access: EVERYONE };

export const visitRoutes: Routes = (app, { db }) => {
  app.get(
    '/v1/visits',
    {
      config,
      schema: {
        tags,
        summary: 'List visits, newest first. As CSV, all that match',
        querystring: VisitQuery,
        response: { 200: PageOf(Visit) },
      },
    },
    async ({ actor, query }, reply) => {
      if (query.format !== 'csv') return unwrap(await listVisits(db, actor, query));

      const pages = allPages((page) => listVisits(db, actor, { ...query, ...page }));

      const questions = (await readAllQuestions(db)).toSorted(
        (one, other) => one.version - other.version,
      );

      return sendCsv(reply, 'visits.csv', visitColumns(actor, questions), pages);
    },
  );

  app.get(
    '/v1/visits/:id',
    {
      config,
      schema: { tags, summary: 'Read a visit', params: IdParams, response: { 200: Visit } },
    },
    async ({ actor, params }) => unwrap(await readVisit(db, actor, params.id)),
  );

  app.get(
    '/v1/attempts',
    {
      config,
      schema: {
        tags,
        summary: 'List refused attempts, newest first. As CSV, all that match',
        querystring: AttemptQuery,
        response: { 200: PageOf(Attempt) },
      },
    },
    async ({ actor, query }, reply) => {
      if (query.format !== 'csv') return unwrap(await listAttempts(db, actor, query));

      const pages = allPages((page) => listAttempts(db, actor, { ...query, ...page }));

      return sendCsv(reply, 'attempts.csv', attemptColumns(actor), pages);
    },
  );

  app.get(
    '/v1/attempts/:id',
    {
      config,
      schema: { tags, summary: 'Read an attempt', params: IdParams, response: { 200: Attempt } },
    },
    async ({ actor, params }) => unwrap(await readAttempt(db, actor, params.id)),
  );
};
