import { fold, foldedWords } from '../../base/kernel/fold.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import {
  type Finding,
  findingFor,
  type StoredProblem,
} from '../../contracts/catalogue/import-problems-stored.ts';
import { ImportReport, MAX_IMPORT_ROWS } from '../../contracts/imports.ts';
import { tidy } from './cells.ts';
import { MAX_COLUMNS, type Row, type Sheet, UnusableFile, unusableFile } from './files/sheet.ts';
import { type HeaderNames, LINKING_WORDS } from './header-names.ts';

/** Shapefiles, and whatever was exported from one, cut their headers to this length. */
const SHAPEFILE_HEADER_LENGTH = 10;

/** Reading the wrong one of two such columns would load the wrong record, or in the wrong place. */
const DECISIVE_FIELDS = ['code', 'name', 'latitude', 'longitude', 'position', 'email'];

/** A file whose header has been found. */
export interface Table<Field extends string> {
  file: Sheet['file'];
  hasNamedValues?: boolean;
  headerRow: number;
  headers: string[];
  /** The index of each field's column. */
  columns: Partial<Record<Field, number>>;
  warnings: StoredProblem[];
  /** The rows under the header, from the top on each call. */
  rows(): AsyncIterable<Row>;
}

interface Match<Field> {
  field: Field;
  rank: number;
}

type Recognise<Field> = (header: string) => Match<Field> | undefined;

function recogniser<Field extends string>(
  names: HeaderNames<Field>,
  exactFields: Field[],
): Recognise<Field> {
  const matches = new Map<string, Match<Field>>();

  for (const field in names) {
    for (const [rank, name] of names[field].entries()) {
      if (!matches.has(name)) matches.set(name, { field, rank });
    }
  }

  const allowsGuess = (found?: Match<Field>): boolean =>
    !found || !exactFields.includes(found.field);

  const cutShort = (header: string): Match<Field> | undefined => {
    if (!header.includes('_') || header.length !== SHAPEFILE_HEADER_LENGTH) return undefined;

    const start = fold(header);
    const longer = [...matches].filter(
      ([name, found]) => name.startsWith(start) && allowsGuess(found),
    );

    return new Set(longer.map(([, { field }]) => field)).size === 1 ? longer[0]?.[1] : undefined;
  };

  const match = (header: string): Match<Field> | undefined => {
    const words = foldedWords(header.replace(/#|n[°º]/i, ' no '));

    return (
      matches.get(words.join('')) ??
      matches.get(words.filter((word) => !LINKING_WORDS.has(word)).join(''))
    );
  };

  const withoutBrackets = (header: string): Match<Field> | undefined => {
    const found = match(header.replace(/[([][^()[\]]*[)\]]/g, ''));

    return allowsGuess(found) ? found : undefined;
  };

  return (header) => match(header) ?? withoutBrackets(header) ?? cutShort(header);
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

function indexOfHeader(headers: string[], wanted: string): number {
  const exact = headers.indexOf(tidy(wanted));
  const folded = fold(wanted);

  return exact >= 0 || !folded ? exact : headers.findIndex((header) => fold(header) === folded);
}

export function headersByField(table: Table<string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(table.columns).map(([field, index = -1]) => [field, table.headers[index] ?? '']),
  );
}

/** A refusal about columns also has what a mapping form needs. */
export interface ColumnRefusal extends Refusal {
  layout: Pick<ImportReport, 'headers' | 'columns'>;
}

export function isAboutColumns(refusal: Refusal): refusal is ColumnRefusal {
  return 'layout' in refusal;
}

export function columnFault(table: Table<string>, refusal: Refusal): UnusableFile {
  const layout = { headers: table.headers, columns: headersByField(table) };
  const withLayout: ColumnRefusal = { ...refusal, layout };

  return new UnusableFile(withLayout);
}

export function missingColumn(table: Table<string>, importField: string): UnusableFile {
  return columnFault(table, refusalFor('missing_column', { importField, headers: table.headers }));
}

export function warnOfFile(table: Table<string>, finding: Finding): void {
  table.warnings.push({ row: table.headerRow, column: null, severity: 'warning', ...finding });
}

function assignColumns<Field extends string>(
  table: Table<Field>,
  recognise: Recognise<Field>,
  mapping: Map<Field, string>,
): void {
  const { headers, columns } = table;
  const wanted = [...mapping].filter(([, header]) => header.trim() !== '');
  const taken = new Map(wanted.map(([field, header]) => [indexOfHeader(headers, header), field]));

  const candidates = headers
    .flatMap((header, index) => {
      const match = recognise(header);
      // A list without names borrows another column for them, which keeps its own meaning too.
      const isFree = (taken.get(index) ?? 'name') === 'name';

      return match && isFree && !mapping.has(match.field) ? [{ ...match, index }] : [];
    })
    .toSorted((a, b) => a.rank - b.rank);
  const byField = Map.groupBy(candidates, ({ field }) => field);

  for (const [field, [best]] of byField) columns[field] = best?.index;

  for (const [field, header] of wanted) {
    const index = indexOfHeader(headers, header);
    if (index < 0) {
      throw columnFault(
        table,
        refusalFor('missing_column.mapped', { importField: field, header, headers }),
      );
    }
    columns[field] = index;
  }

  for (const [field, [best, next]] of byField) {
    if (!best || best.rank !== next?.rank) continue;

    const [first = '', second = ''] = [headers[best.index], headers[next.index]];
    const rivals = { importField: field, first, second };

    if (DECISIVE_FIELDS.includes(field)) {
      throw columnFault(table, refusalFor('ambiguous_column', { ...rivals, headers }));
    }
    warnOfFile(table, findingFor('ambiguous_column.first_read', rivals));
  }
}

async function* rowsBelow(sheet: Sheet, header: Row): AsyncGenerator<Row> {
  let count = 0;

  for await (const row of sheet.rows()) {
    // Lists that were pasted together repeat their header.
    const isHeader = header.cells.every((cell, index) => cell === row.cells[index]);
    if (row.number <= header.number || isHeader) continue;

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
): Table<Field> {
  const recognise = recogniser(names, exactFields);
  const mapped = new Map([...mapping].map(([field, header]) => [fold(header), field]));

  const candidates = sheets.flatMap((sheet) =>
    sheet.head.slice(0, sheet.hasNamedValues ? 1 : undefined).map((row) => {
      const cells = row.cells.slice(0, MAX_COLUMNS).map(tidy).filter(Boolean);
      const fields = new Set(cells.map((cell) => mapped.get(fold(cell)) ?? recognise(cell)?.field));
      fields.delete(undefined);

      // One known word may be a title or a store's name, so then the widest row is shown.
      return { sheet, row, score: fields.size > 1 ? fields.size : cells.length / MAX_COLUMNS };
    }),
  );

  const [best, ...others] = candidates.toSorted((a, b) => b.score - a.score);
  if (!best) throw unusableFile('empty_file');

  const { sheet, row } = best;
  const cells = row.cells.map(tidy);
  const width = cells.findLastIndex(Boolean) + 1;

  if (width > MAX_COLUMNS) {
    throw unusableFile('file_too_large.columns', { maxColumns: MAX_COLUMNS });
  }

  const table: Table<Field> = {
    file: sheet.file,
    hasNamedValues: sheet.hasNamedValues,
    headerRow: row.number,
    headers: distinctHeaders(cells.slice(0, MAX_COLUMNS)),
    columns: {},
    warnings: [...sheet.warnings],
    rows: () => rowsBelow(sheet, row),
  };
  assignColumns(table, recognise, mapping);

  const nameOf = ({ file }: Sheet): string => file.sheet ?? '';
  const unread = new Set(others.filter(({ score }) => score > 1).map((o) => nameOf(o.sheet)));
  unread.delete(nameOf(sheet));

  if (unread.size > 0) {
    warnOfFile(table, findingFor('other_sheets', { sheet: nameOf(sheet), unread: [...unread] }));
  }

  return table;
}
