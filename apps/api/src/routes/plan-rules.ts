import { PageOf } from '@fieldproof/shared/contracts/pages';
import {
  NewPlanRule,
  PlanRule,
  PlanRulePatch,
  PlanRuleQuery,
} from '@fieldproof/shared/contracts/plans';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import {
  PLAN_SHEET_FIELDS,
  type SheetRow,
  sheetRowsOf,
} from '@fieldproof/shared/field/plans/import/export';
import {
  changeRule,
  createRule,
  deleteRule,
  listRules,
  readRule,
} from '@fieldproof/shared/field/plans/rules';
import { EVERYONE, MANAGERS_AND_ADMINS } from '@fieldproof/shared/org/access/roles';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { allPages, type CsvColumns, sendCsv } from '../http/downloads.ts';
import { unwrap } from '../http/problems.ts';

const tags = ['Plans'];

const SHEET_COLUMNS: CsvColumns<SheetRow> = Object.fromEntries(
  PLAN_SHEET_FIELDS.map((field) => [field, (row: SheetRow) => row[field]]),
);

export const planRuleRoutes: Routes = (app, deps) => {
  app.post(
    '/v1/plan-rules',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Put stores on a person’s days',
        body: NewPlanRule,
        response: { 201: PlanRule },
      },
    },
    async ({ actor, body }, reply) =>
      reply.code(201).send(unwrap(await createRule(deps, actor, body))),
  );

  app.get(
    '/v1/plan-rules',
    {
      config: { access: EVERYONE },
      schema: {
        tags,
        summary: 'List the rules of the caller and their people',
        querystring: PlanRuleQuery,
        response: { 200: PageOf(PlanRule) },
      },
    },
    async ({ actor, query }, reply) => {
      if (query.format !== 'csv') return unwrap(await listRules(deps.db, actor, query));

      const pages = allPages((page) => listRules(deps.db, actor, { repId: query.repId, ...page }));

      return sendCsv(reply, 'plans.csv', SHEET_COLUMNS, sheetRowsOf(deps.db, pages));
    },
  );

  app.get(
    '/v1/plan-rules/:id',
    {
      config: { access: EVERYONE },
      schema: { tags, summary: 'Read a rule', params: IdParams, response: { 200: PlanRule } },
    },
    async ({ actor, params }) => unwrap(await readRule(deps.db, actor, params.id)),
  );

  app.patch(
    '/v1/plan-rules/:id',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Change a rule, for the days that are not fixed',
        params: IdParams,
        body: PlanRulePatch,
        response: { 200: PlanRule },
      },
    },
    async ({ actor, params, body }) => unwrap(await changeRule(deps, actor, params.id, body)),
  );

  app.delete(
    '/v1/plan-rules/:id',
    {
      config: { access: MANAGERS_AND_ADMINS },
      schema: {
        tags,
        summary: 'Delete a rule. Days that are fixed keep their calls',
        params: IdParams,
        response: { 204: Type.Null() },
      },
    },
    async ({ actor, params }, reply) => {
      unwrap(await deleteRule(deps, actor, params.id));

      return reply.code(204).send(null);
    },
  );
};
