import { fold } from '../../base/kernel/fold.ts';
import type { CountryCode } from '../../base/kernel/phone.ts';
import {
  findingFor,
  type StoredProblem,
} from '../../contracts/catalogue/import-problems-stored.ts';
import { MAX_IMPORT_ROWS } from '../../contracts/imports.ts';
import { assignColumns } from './assign-columns.ts';
import { spreadsheetText, tidy } from './cells.ts';
import { warnOfFile } from './column-faults.ts';
import { MAX_COLUMNS, type Row, type Sheet, unusableFile } from './files/sheet.ts';
import { HeaderMatcher } from './header-match.ts';
import type { HeaderNames } from './header-names.ts';
import { type FieldOf, headerCandidates, lastHeaderRow } from './header-row.ts';

/** A file whose header has been found. */
export interface Table<Field extends string> {
  file: Sheet['file'];
  hasNamedValues?: boolean;
  headerRow: number;
  headers: string[];
  /** The index of each field's column. */
  columns: Partial<Record<Field, number>>;
  /** A second column of phones, read where the first is blank. */
  sparePhoneColumn?: number;
  /** Holds each phone's area code, as Brazil's lists do. */
  areaCodeColumn?: number;
  /** The headers that the caller named. An empty one turns its field off. */
  mapping: Map<Field, string>;
  matcher: HeaderMatcher<Field>;
  /** Each column's cells in the first rows. */
  sample: string[][];
  /** Where the caller says that the rows are. */
  country?: CountryCode;
  warnings: StoredProblem[];
  /** The rows under the header, from the top on each call. */
  rows(): AsyncIterable<Row>;
}

/** Makes repeated and missing headers distinct, so that `map.` can name each. */
function distinctHeaders(cells: string[]): string[] {
  const counts = new Map<string, number>();

  return cells.map((header, index) => {
    const count = (counts.get(header) ?? 0) + 1;
    counts.set(header, count);

    if (!header) return `Column ${index + 1}`;
    return count === 1 ? header : `${header} (${count})`;
  });
}

async function* rowsBelow(sheet: Sheet, header: Row, lastRow: number): AsyncGenerator<Row> {
  let count = 0;

  for await (const row of sheet.rows()) {
    // Lists that were pasted together repeat their header.
    const isHeader = header.cells.every((cell, index) => cell === row.cells[index]);
    if (row.number <= lastRow || isHeader) continue;

    if (++count > MAX_IMPORT_ROWS) {
      throw unusableFile('file_too_large.rows', { maxRows: MAX_IMPORT_ROWS });
    }
    yield row;
  }
}

/** Finds the row, on whichever sheet, that names the most fields. */
export function findTable<Field extends string>(
  sheets: Sheet[],
  names: HeaderNames<Field>,
  mapping: Map<Field, string>,
  exactFields: Field[] = [],
  country?: CountryCode,
): Table<Field> {
  const matcher = new HeaderMatcher(names, exactFields);
  const mapped = new Map([...mapping].map(([field, header]) => [fold(header), field]));
  const fieldOf: FieldOf = (cell) => mapped.get(fold(cell)) ?? matcher.recognise(cell)?.field;

  const [best, ...others] = headerCandidates(sheets, fieldOf);
  if (!best) throw unusableFile('empty_file');

  const { sheet, row } = best;
  const cells = row.cells.map(tidy);
  const width = cells.findLastIndex(Boolean) + 1;

  if (width > MAX_COLUMNS) {
    throw unusableFile('file_too_large.columns', { maxColumns: MAX_COLUMNS });
  }

  const headers = distinctHeaders(cells.slice(0, MAX_COLUMNS));
  const lastRow = lastHeaderRow(best, fieldOf);
  const firstRows = sheet.head.filter(({ number }) => number > lastRow);

  const table: Table<Field> = {
    file: sheet.file,
    hasNamedValues: sheet.hasNamedValues,
    headerRow: row.number,
    headers,
    columns: {},
    mapping,
    matcher,
    sample: headers.map((_, index) =>
      firstRows.map((below) => spreadsheetText(below.cells[index] ?? '')),
    ),
    country,
    warnings: [...sheet.warnings],
    rows: () => rowsBelow(sheet, row, lastRow),
  };
  assignColumns(table);

  const nameOf = ({ file }: Sheet): string => file.sheet ?? '';
  const unread = new Set(others.filter(({ score }) => score > 1).map((o) => nameOf(o.sheet)));
  unread.delete(nameOf(sheet));

  if (unread.size > 0) {
    warnOfFile(table, findingFor('other_sheets', { sheet: nameOf(sheet), unread: [...unread] }));
  }

  return table;
}
