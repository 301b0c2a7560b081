import type { CsvCell } from '@fieldproof/shared/base/kernel/csv';
import type { Result } from '@fieldproof/shared/base/kernel/result';
import { type Page, PageOf, type PageQuery } from '@fieldproof/shared/contracts/pages';
import {
  ActivityQuery,
  ActivityReport,
  ActivityRow,
  FlagReport,
  FlagReportQuery,
  FlagRow,
  FollowUpReportQuery,
  FollowUpRow,
  UnvisitedQuery,
  UnvisitedStore,
  WrongPin,
  WrongPinQuery,
} from '@fieldproof/shared/contracts/reports';
import { may } from '@fieldproof/shared/org/access/permissions';
import { EVERYONE } from '@fieldproof/shared/org/access/roles';
import { reportActivity } from '@fieldproof/shared/oversight/reports/activity';
import { reportFlags } from '@fieldproof/shared/oversight/reports/flags';
import { reportFollowUps } from '@fieldproof/shared/oversight/reports/follow-ups';
import { reportUnvisitedStores } from '@fieldproof/shared/oversight/reports/unvisited';
import { reportWrongPins } from '@fieldproof/shared/oversight/reports/wrong-pins';
import type { FastifyReply } from 'fastify';
import { type TObject, Type } from 'typebox';
import type { Routes } from '../app.ts';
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

export const reportRoutes: Routes = (app, deps) => {
  app.get(
    '/v1/reports/activity',
    {
      config,
      schema: {
        tags,
        summary: 'Count visits, orders, closed shops, refusals and distance',
        querystring: ActivityQuery,
        response: { 200: ActivityReport },
      },
    },
    async ({ actor, query }, reply) => {
      const report = unwrap(await reportActivity(deps, actor, query));
      if (query.format !== 'csv') return report;

      const fileName = `activity-${report.from}-to-${report.to}.csv`;

      return sendCsv(reply, fileName, columnsOf(ActivityRow), [report.data]);
    },
  );

  app.get(
    '/v1/reports/flags',
    {
      config,
      schema: {
        tags,
        summary: 'Count, for each flag, how often what it raised was rejected',
        querystring: FlagReportQuery,
        response: { 200: FlagReport },
      },
    },
    async ({ actor, query }, reply) => {
      const report = unwrap(await reportFlags(deps, actor, query));
      if (query.format !== 'csv') return report;

      const fileName = `flags-${report.from}-to-${report.to}.csv`;

      return sendCsv(reply, fileName, columnsOf(FlagRow), [report.data]);
    },
  );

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
