import { refusalFor } from '@fieldproof/shared/base/kernel/result';
import {
  IMPORT_KINDS,
  importPathOf,
  ImportProgress,
  ImportQuery,
  ImportReport,
  MAX_IMPORT_BYTES,
} from '@fieldproof/shared/contracts/imports';
import { PageOf, pageQuery } from '@fieldproof/shared/contracts/pages';
import { IdParams } from '@fieldproof/shared/contracts/primitives';
import {
  type ColumnRefusal,
  isAboutColumns,
} from '@fieldproof/shared/directory/imports/column-faults';
import { importFile } from '@fieldproof/shared/directory/imports/import-file';
import { listImports, problemsCsv, readImport } from '@fieldproof/shared/directory/imports/records';
import { importPlans } from '@fieldproof/shared/field/plans/import/import-plans';
import {
  ADMINS,
  MANAGERS_AND_ADMINS,
  SUPPORT_AND_ADMINS,
} from '@fieldproof/shared/org/access/roles';
import type { FastifyReply } from 'fastify';
import { Type } from 'typebox';
import type { Routes } from '../app.ts';
import { sendDownload } from '../http/downloads.ts';
import { problemOf, unwrap } from '../http/problems.ts';
import { acceptUploads, readUpload } from '../http/uploads.ts';

const tags = ['Imports'];

function sendWithLayout(reply: FastifyReply, refusal: ColumnRefusal): FastifyReply {
  reply.refusalCode = refusal.code;

  return reply
    .code(refusal.status)
    .type('application/problem+json; charset=utf-8')
    .send(JSON.stringify({ ...problemOf(refusal, reply.request), ...refusal.layout }));
}

export const importRoutes: Routes = (app, deps) => {
  const sendProblems = (reply: FastifyReply, importId: string): FastifyReply =>
    sendDownload(reply, 'problems.csv', 'text/csv; charset=utf-8', problemsCsv(deps.db, importId));

  acceptUploads(app, MAX_IMPORT_BYTES);

  for (const kind of IMPORT_KINDS) {
    app.post(
      importPathOf(kind),
      {
        bodyLimit: MAX_IMPORT_BYTES,
        config:
          kind === 'plans'
            ? { access: MANAGERS_AND_ADMINS }
            : {
                access: ADMINS,
                bearsOnPlans: true,
                denied: refusalFor('forbidden.role_to_import'),
              },
        schema: {
          tags,
          summary: `Import ${kind} from a file`,
          description:
            'CSV, TSV, XLSX, ODS, an HTML table, JSON, JSON Lines, GeoJSON, KML or KMZ, as the raw body or as the one part of a multipart form.',
          consumes: ['application/octet-stream', 'multipart/form-data'],
          querystring: ImportQuery(kind),
          response: { 200: ImportReport },
        },
      },
      async (request, reply) => {
        const { query: options, actor } = request;
        const bytes = await readUpload(request);
        const upload = { bytes, options, startedBy: actor.id };
        const result = await (kind === 'plans'
          ? importPlans(deps, actor, upload)
          : importFile(deps, kind, upload));
        if (!result.ok && isAboutColumns(result.refusal))
          return sendWithLayout(reply, result.refusal);

        const summary = unwrap(result);

        return options.format === 'csv' ? sendProblems(reply, summary.id) : summary;
      },
    );
  }

  app.get(
    '/v1/imports',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'List recent imports, newest first',
        querystring: Type.Object(pageQuery),
        response: { 200: PageOf(ImportProgress) },
      },
    },
    async (request) => unwrap(await listImports(deps, request.query)),
  );

  app.get(
    '/v1/imports/:id',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'Read an import’s progress',
        params: IdParams,
        response: { 200: ImportProgress },
      },
    },
    async (request) => unwrap(await readImport(deps, request.params.id)),
  );

  app.get(
    '/v1/imports/:id/problems',
    {
      config: { access: SUPPORT_AND_ADMINS },
      schema: {
        tags,
        summary: 'Download all of an import’s problems as CSV',
        params: IdParams,
        produces: ['text/csv'],
      },
    },
    async (request, reply) =>
      sendProblems(reply, unwrap(await readImport(deps, request.params.id)).id),
  );
};
