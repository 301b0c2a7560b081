import { randomUUID } from 'node:crypto';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readDefaultCountry } from '../../base/settings/site.ts';
import {
  type StoredProblem,
  wordProblem,
} from '../../contracts/catalogue/import-problems-stored.ts';
import {
  IMPORT_FIELDS,
  type ImportField,
  type ImportKind,
  type ImportQuery,
  type ImportReport,
  MAX_LISTED_PROBLEMS,
} from '../../contracts/imports.ts';
import type { GeocoderDeps } from '../retailers/geocoder.ts';
import { layoutOf, warnOfFile } from './column-faults.ts';
import { unreadFindings } from './column-proposals.ts';
import { parseCountry } from './countries.ts';
import { openFile } from './files/open.ts';
import { UnusableFile } from './files/sheet.ts';
import {
  type ImportContext,
  type Importer,
  type Loader,
  OUTCOMES,
  type Tally,
} from './importer.ts';
import { recordProgress, startRecord } from './records.ts';
import { RowReader } from './row-reader.ts';
import { findTable, type Table } from './table.ts';

const BATCH_ROWS = 1000;
const PREVIEW_ROWS = 10;

type Batch<Kind extends ImportKind> = RowReader<ImportField<Kind>>[];

export interface ImportRequest {
  bytes: Buffer;
  options: ImportQuery;
  /** A person's id. */
  startedBy: string;
  onProgress?: (rowsDone: number, rows: number) => void;
}

function mappingOf<Kind extends ImportKind>(
  kind: Kind,
  options: ImportQuery,
): Map<ImportField<Kind>, string> {
  const fields: readonly ImportField<Kind>[] = IMPORT_FIELDS[kind];

  return new Map(
    fields.flatMap((field) => {
      const header: string | undefined = options[`map.${field as string}`];
      return header === undefined ? [] : [[field, header]];
    }),
  );
}

async function* batchesOf<Field extends string>(
  table: Table<Field>,
): AsyncGenerator<RowReader<Field>[], void> {
  let batch: RowReader<Field>[] = [];

  for await (const row of table.rows()) {
    if (batch.push(new RowReader(table, row)) < BATCH_ROWS) continue;

    yield batch;
    batch = [];
  }

  if (batch.length > 0) yield batch;
}

function asTexts(values: object): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values)
      .filter(([, value]) => value != null)
      .map(([field, value]) => [field, typeof value === 'string' ? value : JSON.stringify(value)]),
  );
}

async function loadRows<Kind extends ImportKind>(
  { deps, importId, table, dryRun }: ImportContext<Kind>,
  loader: Loader<Kind>,
  rows: number,
  onProgress: ImportRequest['onProgress'],
): Promise<ImportReport> {
  const summary: ImportReport = {
    id: importId,
    dryRun,
    rows,
    created: 0,
    updated: 0,
    unchanged: 0,
    refused: 0,
    geocoding: 0,
    problemCount: 0,
    file: table.file,
    ...layoutOf(table),
    preview: [],
    problems: [],
  };

  async function record(tally: Tally, problems: StoredProblem[]): Promise<void> {
    for (const outcome of OUTCOMES) summary[outcome] += tally[outcome] ?? 0;

    summary.problemCount += problems.length;
    summary.problems.push(
      ...problems.slice(0, MAX_LISTED_PROBLEMS - summary.problems.length).map(wordProblem),
    );

    await recordProgress(deps.db, importId, tally, problems, deps.clock.now());
  }

  const batches = batchesOf(table);
  let rowsDone = 0;

  async function prepareNext(): Promise<Batch<Kind> | null> {
    const { done, value } = await batches.next();
    if (done) return null;

    await loader.prepare?.(value);

    return value;
  }

  async function load(batch: Batch<Kind>): Promise<void> {
    const tally: Tally = {};

    for (const [index, { outcome, values, isUnplaced }] of (await loader.load(batch)).entries()) {
      tally[outcome] = (tally[outcome] ?? 0) + 1;
      if (isUnplaced) summary.unplaced = (summary.unplaced ?? 0) + 1;

      if (values && outcome !== 'refused' && summary.preview.length < PREVIEW_ROWS) {
        summary.preview.push({ row: batch[index]?.number ?? 0, values: asTexts(values) });
      }
    }

    await record(
      tally,
      batch.flatMap((row) => row.problems),
    );
    onProgress?.((rowsDone += batch.length), rows);
  }

  await record({}, table.warnings);

  let batch = await prepareNext();
  while (batch) [, batch] = await Promise.all([load(batch), prepareNext()]);

  const rest = await loader.finish?.();
  if (rest) await record(rest.tally, rest.problems);

  return summary;
}

/**
 * Reads the file twice. The first pass finds whatever refuses it as a whole, before anything is
 * written. The second loads it in short transactions, so an interrupted import is simply run again.
 */
export async function runImport<Kind extends ImportKind>(
  deps: GeocoderDeps,
  importer: Importer<Kind>,
  { bytes, options, startedBy, onProgress }: ImportRequest,
): Promise<Result<ImportReport>> {
  const { dryRun = false, importId = randomUUID(), areaCode } = options;
  const country = options.country ? parseCountry(options.country) : undefined;
  if (options.country && !country)
    return refuse(refusalFor('invalid_request.import_country', { field: 'country' }));

  try {
    const sheets = await openFile(bytes, { ...options, country });
    const mapping = mappingOf(importer.kind, options);
    const table = findTable(sheets, importer.headerNames(), mapping, importer.exactFields, country);
    const context = {
      deps,
      importId,
      table,
      mapping,
      dryRun,
      allowsUnplaced: options.unplaced ?? false,
      allowsReplacing: options.replace ?? false,
      area: { country, areaCode },
      defaultCountry: await readDefaultCountry(deps),
      startedBy,
    };
    const loader = importer.begin(context);
    let rows = 0;

    for await (const row of table.rows()) {
      rows += 1;
      loader.firstPass?.(new RowReader(table, row));
    }
    await loader.check();

    for (const finding of unreadFindings(table)) warnOfFile(table, finding);

    const now = deps.clock.now();
    const record = {
      id: importId,
      kind: importer.kind,
      dryRun,
      rows,
      startedBy,
      startedAt: now,
      progressedAt: now,
    };
    if (!(await startRecord(deps.db, record))) return refuse(refusalFor('import_id_taken'));

    return ok(await loadRows(context, loader, rows, onProgress));
  } catch (error) {
    if (error instanceof UnusableFile) return refuse(error.refusal);
    throw error;
  }
}
