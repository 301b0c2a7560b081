import {
  EverAsked,
  FormQuery,
  LastNotes,
  NewForm,
  VisitForm,
} from '@fieldproof/shared/contracts/forms';
import { RetailerParams } from '@fieldproof/shared/contracts/retailers';
import { readEverAsked, readForm, saveForm } from '@fieldproof/shared/field/forms/forms';
import { readLastNotes } from '@fieldproof/shared/field/visits/last-notes';
import { ADMINS, EVERYONE } from '@fieldproof/shared/org/access/roles';
import type { Routes } from '../app.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Visits'];

export const formRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/form',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Read the company’s own questions: the present ones, or an earlier version',
        querystring: FormQuery,
        response: { 200: VisitForm },
      },
    },
    async ({ query }) => unwrap(await readForm(deps.db, query.version)),
  );

  app.get(
    '/v1/form/questions',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'List every question that any version has had, as it was last asked',
        response: { 200: EverAsked },
      },
    },
    async () => ({ data: await readEverAsked(deps.db) }),
  );

  app.put(
    '/v1/form',
    {
      config: { access: ADMINS },
      schema: {
        tags,
        summary: 'Replace them with a new version',
        body: NewForm,
        response: { 200: VisitForm },
      },
    },
    async ({ body }) => unwrap(await saveForm(deps, body.questions)),
  );

  app.get(
    '/v1/retailers/:ref/notes',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'Read the notes of a store’s last visit',
        params: RetailerParams,
        response: { 200: LastNotes },
      },
    },
    async ({ actor, params }) => unwrap(await readLastNotes(deps.db, actor, params.ref)),
  );
};
