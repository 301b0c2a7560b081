import { createWriteStream } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { parseArgs } from 'node:util';
import { compileCheck } from '@fieldproof/api/http/validation';
import { PlainError } from '@fieldproof/shared/base/kernel/plain-error';
import type { Refusal } from '@fieldproof/shared/base/kernel/result';
import {
  IMPORT_FIELDS,
  IMPORT_KINDS,
  type ImportKind,
  ImportQuery,
  MAX_IMPORT_BYTES,
} from '@fieldproof/shared/contracts/imports';
import { importFile } from '@fieldproof/shared/directory/imports/import-file';
import { problemsCsv } from '@fieldproof/shared/directory/imports/records';
import { fixAllDueDays } from '@fieldproof/shared/field/plans/fix';
import { importPlans } from '@fieldproof/shared/field/plans/import/import-plans';
import { OPERATOR } from '@fieldproof/shared/org/people/actor';
import { recordAction } from '@fieldproof/shared/org/people/audit';
import type { Run } from '../commands.ts';
import { readConfig } from '../config/config.ts';
import { describeImport, forTerminal, showProgress, withFlags } from '../import-output.ts';
import { say } from '../output.ts';
import { openServices } from '../runtime/services.ts';

/** The file was read, and some of its rows were not loaded. */
const SOME_ROWS_REFUSED = 2;

const OPTIONS = {
  kind: { type: 'string', default: 'retailers' },
  map: { type: 'string', multiple: true },
  country: { type: 'string' },
  'area-code': { type: 'string' },
  encoding: { type: 'string' },
  sheet: { type: 'string' },
  'dry-run': { type: 'boolean' },
  unplaced: { type: 'boolean' },
  replace: { type: 'boolean' },
  problems: { type: 'string' },
  json: { type: 'boolean' },
} as const;

const failure = (refusal: Refusal): PlainError =>
  new PlainError(forTerminal(withFlags(refusal.detail)));

function fileFailure(verb: string, path: string): (error: NodeJS.ErrnoException) => never {
  return (error) => {
    throw new PlainError(
      `Cannot ${verb} ${path}: ${error.code === 'ENOENT' ? 'no such file or folder' : error.message}.`,
    );
  };
}

async function readList(path: string): Promise<Buffer> {
  const { size } = await stat(path).catch(fileFailure('read', path));
  if (size > MAX_IMPORT_BYTES)
    throw new PlainError(`${path} is over ${MAX_IMPORT_BYTES / 1024 / 1024} MB. Split it.`);

  return readFile(path).catch(fileFailure('read', path));
}

function readMappings(kind: ImportKind, pairs: string[]): Record<`map.${string}`, string> {
  const fields: readonly string[] = IMPORT_FIELDS[kind];

  return Object.fromEntries(
    pairs.map((pair) => {
      const [, field, header = ''] = /^(\w+)=(.*)$/s.exec(pair) ?? [];
      if (!field)
        throw new PlainError(`Write a mapping as --map FIELD=HEADER, such as --map name=rs.`);

      if (!fields.includes(field))
        throw new PlainError(
          `--map has no field "${field}". The fields of ${kind}: ${fields.join(', ')}.`,
        );

      return [`map.${field}`, header];
    }),
  );
}

function readKind(text: string): ImportKind {
  const kind = IMPORT_KINDS.find((known) => known === text);
  if (!kind) throw new PlainError(`--kind must be one of ${IMPORT_KINDS.join(', ')}.`);

  return kind;
}

export const run: Run = async (args, env) => {
  const { values, positionals } = parseArgs({ args, allowPositionals: true, options: OPTIONS });
  const { country, encoding, sheet, 'area-code': areaCode, 'dry-run': dryRun } = values;
  const [path, ...extra] = positionals;
  if (!path || extra.length > 0) throw new PlainError('Give one file: fieldproof import FILE');

  const kind = readKind(values.kind);
  const storeFlag = (['unplaced', 'replace'] as const).find((flag) => values[flag]);
  if (storeFlag && kind !== 'retailers')
    throw new PlainError(`--${storeFlag} is only for a list of retailers.`);

  const options = {
    country,
    areaCode,
    encoding,
    sheet,
    dryRun,
    ...(values.unplaced && { unplaced: true }),
    ...(values.replace && { replace: true }),
    ...readMappings(kind, values.map ?? []),
  };
  const mistake = compileCheck(ImportQuery(kind))(options);
  if (mistake) throw failure(mistake);

  const bytes = await readList(path);

  await using cleanup = new AsyncDisposableStack();
  const services = await openServices(readConfig(env), cleanup);

  // A list of stores or people must not change a day that has begun or passed.
  if (!dryRun) await fixAllDueDays(services);

  const request = {
    bytes,
    options,
    startedBy: OPERATOR.id,
    onProgress: showProgress,
  };
  const result = await (kind === 'plans'
    ? importPlans(services, OPERATOR, request)
    : importFile(services, kind, request));
  if (!result.ok) throw failure(result.refusal);

  const summary = result.value;

  await recordAction(services, {
    actorId: OPERATOR.id,
    action: 'fieldproof import',
    target: summary.id,
    fields: { dryRun: dryRun ?? false },
    status: null,
  });

  say(...(values.json ? [JSON.stringify(summary, null, 2)] : describeImport(summary)));

  if (values.problems) {
    await pipeline(problemsCsv(services.db, summary.id), createWriteStream(values.problems)).catch(
      fileFailure('write', values.problems),
    );
  }

  if (summary.refused > 0) process.exitCode = SOME_ROWS_REFUSED;
};
