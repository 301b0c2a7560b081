import { stringify } from 'csv-stringify/sync';
import { guardCell } from '../../contracts/csv-guard.ts';

export { CSV_BYTE_ORDER_MARK, unguardCell } from '../../contracts/csv-guard.ts';

export type CsvCell = string | number | boolean | null | undefined;

/** CSV lines in which text stays text. */
export function csvLines(rows: CsvCell[][]): string {
  return stringify(rows, {
    record_delimiter: 'windows',
    quoted_match: /[\r\n;\t]/,
    cast: { boolean: String, string: guardCell },
  });
}
