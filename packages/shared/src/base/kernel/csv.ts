import { stringify } from 'csv-stringify/sync';

export type CsvCell = string | number | boolean | null | undefined;

/** Tells Excel that the file is UTF-8. */
export const CSV_BYTE_ORDER_MARK = '\uFEFF';

/** Text that a spreadsheet would run as a formula, or that already looks guarded. */
const NEEDS_GUARD = /^'*[=+\-@\t\r＝＋－＠]/;

/** CSV lines in which text stays text: a leading apostrophe keeps a formula from running. */
export function csvLines(rows: CsvCell[][]): string {
  return stringify(rows, {
    record_delimiter: 'windows',
    quoted_match: /[\r\n;\t]/,
    cast: { boolean: String, string: (text) => (NEEDS_GUARD.test(text) ? `'${text}` : text) },
  });
}

/** Undoes the guard, so that an export imports back unchanged. */
export function unguardCell(text: string): string {
  return text.startsWith("'") && NEEDS_GUARD.test(text) ? text.slice(1) : text;
}
