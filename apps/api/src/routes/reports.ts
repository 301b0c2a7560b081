import type { CsvCell } from '@fieldproof/shared/base/kernel/csv';
import { ok, type Result } from '@fieldproof/shared/base/kernel/result';
import { CostQuery, CostReport, CostRow } from '@fieldproof/shared/contracts/messages';
import { type Page, PageOf, type PageQuery } from '@fieldproof/shared/contracts/pages';
import {
  ActivityQuery,
  ActivityReport,
  ActivityRow,
  AnswerReport,
  AnswerRow,
  FlagReport,
  FlagReportQuery,
  FlagRow,
  FollowUpReportQuery,
  FollowUpRow,
  PlanReport,
  PlanRow,
  SpotCheckReport,
  SpotCheckRow,
  UnvisitedQuery,
  UnvisitedStore,
  WrongPin,
  WrongPinQuery,
} from '@fieldproof/shared/contracts/reports';
import { reportCost } from '@fieldproof/shared/messaging/messages/cost';
import { may } from '@fieldproof/shared/org/access/permissions';
import {
  type Access,
  EVERYONE,
  MANAGERS_AND_UP,
  SUPPORT_AND_ADMINS,
} from '@fieldproof/shared/org/access/roles';
import type { Actor } from '@fieldproof/shared/org/people/actor';
import { reportActivity } from '@fieldproof/shared/oversight/reports/activity';
import { reportAnswers } from '@fieldproof/shared/oversight/reports/answers';
import { reportFlags } from '@fieldproof/shared/oversight/reports/flags';
import { reportFollowUps } from '@fieldproof/shared/oversight/reports/follow-ups';
import { periodOf } from '@fieldproof/shared/oversight/reports/period';
import { reportPlan } from '@fieldproof/shared/oversight/reports/plan';
import { reportSpotChecks } from '@fieldproof/shared/oversight/reports/spot-checks';
import { reportUnvisitedStores } from '@fieldproof/shared/oversight/reports/unvisited';
import { reportWrongPins } from '@fieldproof/shared/oversight/reports/wrong-pins';
import type { Services } from '@fieldproof/shared/workflows/services';
import type { FastifyReply } from 'fastify';
import { type Static, type TObject, Type } from 'typebox';
import type { App, Routes } from '../app.ts';
import { allPages, type CsvColumns, sendCsv } from '../http/downloads.ts';
import { unwrap } from '../http/problems.ts';

type Row = Record<string, CsvCell>;

const tags = ['Reports'];
const config = { access: EVERYONE, deadline: 'long' } as const;

/** A report's CSV has the fields of its JSON, in the same order. */
function columnsOf(row: TObject): CsvColumns<Row> {
  return Object.fromEntries(
    Object.keys(row.properties).map((name) => [name, (item: Row) => item[name]]),
  );
}

/** One page as JSON, or every page as CSV. */
async function answer<Query extends PageQuery & { format?: string }, Item extends Row>(
  reply: FastifyReply,
  query: Query,
  report: { fileName: string; row: TObject; read: (query: Query) => Promise<Result<Page<Item>>> },
): Promise<void> {
  if (query.format !== 'csv') return reply.send(unwrap(await report.read(query)));

  const pages = allPages((page) => report.read({ ...query, ...page }));

  return sendCsv(reply, report.fileName, columnsOf(report.row), pages);
}

interface PeriodReport<Query extends TObject> {
  name: string;
  summary: string;
  access?: Access;
  query: Query;
  report: TObject;
  row: TObject;
  read: (
    deps: Services,
    reader: Actor,
    query: Static<Query>,
  ) => Promise<Result<{ from: string; to: string; data: Row[] }>>;
}

/** A report on some days, whole, as JSON or CSV. */
function addPeriodReport<Query extends TObject>(
  app: App,
  deps: Services,
  declared: PeriodReport<Query>,
): void {
  const { name, summary, access = EVERYONE } = declared;
  const querystring: TObject = declared.query;

  app.get(
    `/v1/reports/${name}`,
    {
      config: { ...config, access },
      schema: { tags, summary, querystring, response: { 200: declared.report } },
    },
    async (request, reply) => {
      const query = request.query as Static<Query> & { format?: string };
      const report = unwrap(await declared.read(deps, request.actor, query));

      if (query.format !== 'csv') return report;

      return sendCsv(reply, `${name}-${report.from}-to-${report.to}.csv`, columnsOf(declared.row), [
        report.data,
      ]);
    },
  );
}

export const reportRoutes: Routes = (app, deps) => {
  addPeriodReport(app, deps, {
    name: 'activity',
    summary: 'Count visits, orders, closed shops, refusals and distance',
    query: ActivityQuery,
    report: ActivityReport,
    row: ActivityRow,
    read: reportActivity,
  });

  addPeriodReport(app, deps, {
    name: 'plan',
    summary: 'Adherence, compliance and coverage, each beside its verified share',
    query: ActivityQuery,
    report: PlanReport,
    row: PlanRow,
    read: reportPlan,
  });

  addPeriodReport(app, deps, {
    name: 'flags',
    summary: 'Count, for each flag, how often what it raised was rejected',
    query: FlagReportQuery,
    report: FlagReport,
    row: FlagRow,
    read: reportFlags,
  });

  addPeriodReport(app, deps, {
    name: 'spot-checks',
    summary: 'Count the stores that were asked about a visit, and what they said',
    access: MANAGERS_AND_UP,
    query: ActivityQuery,
    report: SpotCheckReport,
    row: SpotCheckRow,
    read: reportSpotChecks,
  });

  addPeriodReport(app, deps, {
    name: 'messages',
    summary:
      'Count messages, their delivery and their price, by day, channel, provider and country',
    access: SUPPORT_AND_ADMINS,
    query: CostQuery,
    report: CostReport,
    row: CostRow,
    async read(_deps, reader, query) {
      const period = await periodOf(deps, reader, query);

      return period.ok ? ok(await reportCost(deps.db, period.value)) : period;
    },
  });

  addPeriodReport(app, deps, {
    name: 'answers',
    summary: 'Sum the numbers and count the choices of the company’s own questions',
    query: FlagReportQuery,
    report: AnswerReport,
    row: AnswerRow,
    read: reportAnswers,
  });

  app.get(
    '/v1/reports/follow-ups',
    {
      config,
      schema: {
        tags,
        summary: 'List follow-ups that are due or were missed',
        querystring: FollowUpReportQuery,
        response: { 200: PageOf(FollowUpRow) },
      },
    },
    ({ actor, query }, reply) =>
      answer(reply, query, {
        fileName: 'follow-ups.csv',
        row: FollowUpRow,
        read: (page) => reportFollowUps(deps, actor, page),
      }),
  );

  app.get(
    '/v1/reports/unvisited-stores',
    {
      config,
      schema: {
        tags,
        summary: 'List stores that nobody has visited for some days',
        querystring: UnvisitedQuery,
        response: { 200: PageOf(UnvisitedStore) },
      },
    },
    ({ actor, query }, reply) =>
      answer(reply, query, {
        fileName: 'unvisited-stores.csv',
        row: UnvisitedStore,
        read: (page) => reportUnvisitedStores(deps, actor, page),
      }),
  );

  app.get(
    '/v1/reports/wrong-pins',
    {
      config,
      schema: {
        tags,
        summary: 'List stores whose pin is probably wrong',
        querystring: WrongPinQuery,
        response: { 200: PageOf(WrongPin) },
      },
    },
    ({ actor, query }, reply) =>
      answer(reply, query, {
        fileName: 'wrong-pins.csv',
        row: may(actor, 'seeDistances') ? WrongPin : Type.Omit(WrongPin, ['distanceMeters']),
        read: (page) => reportWrongPins(deps, actor, page),
      }),
  );
};
