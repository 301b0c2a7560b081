import { Readable } from 'node:stream';
import { CsvError, type Options, parse } from 'csv-parse';
import { parse as parseAll } from 'csv-parse/sync';
import type { TextFile } from './encoding.ts';
import { HEAD_ROWS, isBlank, type Row, type Sheet, unusableFile } from './sheet.ts';

const SEPARATORS = [',', ';', '\t', '|'];
const MAX_ROW_BYTES = 256 * 1024;

/** Excel's way to name the separator. It does not show that line as a row. */
const SEPARATOR_LINE = /^\uFEFF*"?sep=(.)"?[,; \t]*(\r\n|\r|\n)/i;

function parserOptions(separator: string): Options {
  return {
    delimiter: separator,
    record_delimiter: ['\r\n', '\n', '\r'],
    relax_column_count: true,
    relax_quotes: true,
    ltrim: true,
    max_record_size: MAX_ROW_BYTES,
  };
}

async function* replacingStart(
  text: TextFile,
  length: number,
  start: string,
): AsyncGenerator<string> {
  let isFirst = true;

  for await (const chunk of text.chunks()) {
    yield isFirst ? start + chunk.slice(length) : chunk;
    isFirst = false;
  }
}

async function* readRows(
  text: TextFile,
  skipped: number,
  separator: string,
  width: number,
): AsyncGenerator<Row> {
  // The parser builds an error, even when relaxed, for each row that is not as wide as the first.
  // Under a title that would be every row, so a blank row 0 of the usual width goes in front.
  const chunks = replacingStart(text, skipped, `${separator.repeat(width - 1)}\n`);
  const parser = Readable.from(chunks).pipe(parse(parserOptions(separator)));
  let number = -1;

  try {
    for await (const cells of parser as AsyncIterable<string[]>) {
      const row = { number: ++number, cells };
      if (!isBlank(row)) yield row;
    }
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;

    throw unusableFile('unreadable_file.row', {
      row: parser.info.records,
      maxKilobytes: MAX_ROW_BYTES / 1024,
    });
  }
}

function headRows(text: string, separator: string): Row[] {
  // The head may end in the middle of a quoted cell.
  return parseAll(text, { ...parserOptions(separator), skip_records_with_error: true, to: 500 })
    .map((cells, index) => ({ number: index + 1, cells }))
    .filter((row) => !isBlank(row))
    .slice(0, HEAD_ROWS);
}

/** A spreadsheet that expected another separator keeps a line in one cell, and saves it in quotes. */
function unwrapped(row: Row, separator: string): Row {
  const [line = '', ...rest] = row.cells;
  if (!line.includes(separator) || rest.some(Boolean)) return row;

  const records = parseAll(line, { ...parserOptions(separator), skip_records_with_error: true });

  return records.length === 1 && records[0] ? { ...row, cells: records[0] } : row;
}

/** Unwraps the rows that are then as wide as the header. One column of addresses stays as it is. */
function withRowsUnwrapped(sheet: Sheet, separator: string): Sheet {
  const widthOf = (row: Row): number => unwrapped(row, separator).cells.length;
  const [first] = sheet.head;
  const width = Math.max(first ? widthOf(first) : 0, ...sheet.head.map((row) => row.cells.length));

  const mend = (row: Row): Row => {
    const inner = unwrapped(row, separator);

    return inner.cells.length === width ? inner : row;
  };

  // A lone title with commas in it is no wrapped row.
  if (sheet.head.slice(1).every((row) => mend(row) === row)) return sheet;

  return {
    ...sheet,
    head: sheet.head.map(mend),
    async *rows() {
      for await (const row of sheet.rows()) yield mend(row);
    },
  };
}

/** The true separator gives many rows of one width. */
function regularity({ head }: Sheet): number {
  const rowsByWidth = Map.groupBy(head, (row) => row.cells.length);

  return Math.max(0, ...[...rowsByWidth].map(([width, rows]) => (width - 1) * rows.length ** 2));
}

/** The text under each separator that it may have, the likeliest first. */
export function delimitedSheets(text: TextFile): Sheet[] {
  const [separatorLine = '', declared] = SEPARATOR_LINE.exec(text.head) ?? [];

  const sheets = (declared ? [declared] : SEPARATORS).map((separator): Sheet => {
    const head = headRows(text.head.slice(separatorLine.length), separator);
    const width = head[Math.floor(head.length / 2)]?.cells.length ?? 1;

    const sheet: Sheet = {
      file: { format: 'csv', encoding: text.encoding, separator },
      head,
      rows: () => readRows(text, separatorLine.length, separator, width),
      warnings: [],
    };

    return withRowsUnwrapped(sheet, separator);
  });

  return sheets.toSorted((a, b) => regularity(b) - regularity(a));
}
