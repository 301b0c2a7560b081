import { toAsciiDigits } from '../../contracts/digits.ts';
import { tidy } from './cells.ts';
import { MAX_COLUMNS, type Row, type Sheet } from './files/sheet.ts';

/** A translation of the header names this many of the same fields, in the same columns. */
const MIN_FIELDS_REPEATED = 3;

/** Fewer may be a real row: rep 1 visits store 2 on day 3. */
const MIN_COLUMNS_NUMBERED = 4;

export type FieldOf = (cell: string) => string | undefined;

export interface HeaderCandidate {
  sheet: Sheet;
  row: Row;
  /** Above 1 if it names several fields. */
  score: number;
}

/** A row, with the field that each of its cells names. */
interface Line extends Row {
  fields: (string | undefined)[];
}

function lineOf({ number, cells }: Row, fieldOf: FieldOf): Line {
  const texts = cells.slice(0, MAX_COLUMNS).map(tidy);

  return { number, cells: texts, fields: texts.map((text) => (text ? fieldOf(text) : undefined)) };
}

const countOf = (fields: Line['fields']): number => new Set(fields.filter(Boolean)).size;

/** "Position" may span "Latitude" and "Longitude" below it, while "Name" spans both rows. */
function stacked(upper: Line, lower: Line): Line | undefined {
  const isFilled = (line: Line): boolean => line.cells.filter(Boolean).length > 1;
  const spansBoth = upper.fields.some((field, at) => field && !lower.cells[at]);

  if (lower.number !== upper.number + 1 || !spansBoth || !isFilled(upper)) return undefined;
  if (countOf(lower.fields) < 2 || lower.cells.some((text) => /\d{3}|@/.test(text)))
    return undefined;

  const width = Math.max(upper.cells.length, lower.cells.length);
  const sources = Array.from({ length: width }, (_, at) => (lower.cells[at] ? lower : upper));

  return {
    number: lower.number,
    cells: sources.map((line, at) => line.cells[at] ?? ''),
    fields: sources.map((line, at) => line.fields[at]),
  };
}

/** Each first row of each sheet, and each two that make one header. The likeliest comes first. */
export function headerCandidates(sheets: Sheet[], fieldOf: FieldOf): HeaderCandidate[] {
  const candidates = sheets.flatMap((sheet) => {
    const rows = sheet.head.slice(0, sheet.hasNamedValues ? 1 : undefined);
    const lines = rows.map((row) => lineOf(row, fieldOf));

    return lines.flatMap((line, index) => {
      const above = lines[index - 1];
      const both = above && stacked(above, line);
      const { cells, fields } = both ?? line;
      const count = countOf(fields);

      // One known word may be a title or a store's name, so then the widest row is shown.
      const score = count > 1 ? count : cells.filter(Boolean).length / MAX_COLUMNS;

      return { sheet, row: both ?? rows[index] ?? line, score };
    });
  });

  return candidates.toSorted((a, b) => b.score - a.score);
}

function numbersColumns({ cells }: Line): boolean {
  // A spreadsheet keeps a typed "(1)" as -1.
  const numbers = cells.filter(Boolean).map((text) => toAsciiDigits(text).replace(/[-()[\]]/g, ''));

  return (
    numbers.length >= MIN_COLUMNS_NUMBERED && numbers.every((text, at) => text === String(at + 1))
  );
}

/** The number of the header's last row. Official tables number or translate their columns under it. */
export function lastHeaderRow({ sheet, row }: HeaderCandidate, fieldOf: FieldOf): number {
  const next = sheet.head.find(({ number }) => number > row.number);
  if (!next || sheet.hasNamedValues) return row.number;

  const [header, below] = [lineOf(row, fieldOf), lineOf(next, fieldOf)];
  const repeated = countOf(below.fields.filter((field, at) => field === header.fields[at]));
  const translates = repeated >= MIN_FIELDS_REPEATED && !/\d{3}|@/.test(below.cells.join());

  return translates || numbersColumns(below) ? next.number : row.number;
}
