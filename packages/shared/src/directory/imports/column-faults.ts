import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import type { Finding } from '../../contracts/catalogue/import-problems-stored.ts';
import type { ImportLayout } from '../../contracts/imports.ts';
import { excerpt } from './cells.ts';
import { proposeColumns, unreadColumns } from './column-proposals.ts';
import { filled } from './column-values.ts';
import { UnusableFile } from './files/sheet.ts';
import type { Table } from './table.ts';

const SAMPLES_SHOWN = 3;

export function headersByField(table: Table<string>): Record<string, string> {
  return Object.fromEntries(
    Object.entries(table.columns).map(([field, index = -1]) => [field, table.headers[index] ?? '']),
  );
}

export function layoutOf(table: Table<string>): ImportLayout {
  const samplesAt = (index: number): string[] =>
    [...new Set(filled(table.sample[index]))].slice(0, SAMPLES_SHOWN).map(excerpt);

  return {
    headers: table.headers,
    columns: headersByField(table),
    unreadColumns: unreadColumns(table).map(({ header }) => header),
    proposals: proposeColumns(table),
    samples: Object.fromEntries(table.headers.map((header, index) => [header, samplesAt(index)])),
  };
}

/** A refusal about columns also has what a mapping form needs. */
export interface ColumnRefusal extends Refusal {
  layout: ImportLayout;
}

export function isAboutColumns(refusal: Refusal): refusal is ColumnRefusal {
  return 'layout' in refusal;
}

export function columnFault(table: Table<string>, refusal: Refusal): UnusableFile {
  const withLayout: ColumnRefusal = { ...refusal, layout: layoutOf(table) };

  return new UnusableFile(withLayout);
}

function refusalOfMissing(table: Table<string>, importFields: string[]): Refusal {
  const { headers, columns } = table;
  const [importField = ''] = importFields;
  const lacksPosition = importFields.includes('latitude') && importFields.includes('longitude');

  const likely = Object.entries(proposeColumns(table)).filter(
    ([field]) => importFields.includes(field) || (lacksPosition && field === 'position'),
  );
  const found = { headers, ...(likely.length > 0 && { proposals: Object.fromEntries(likely) }) };

  if (importFields.length === 1) return refusalFor('missing_column', { importField, ...found });

  if (!lacksPosition || importFields.length > 2) {
    return refusalFor('missing_column.several', { importField, importFields, ...found });
  }

  return (columns['formattedAddress'] ?? columns['street']) === undefined
    ? refusalFor('missing_column.position', found)
    : refusalFor('missing_column.position_or_geocoder', found);
}

export function missingColumn(table: Table<string>, importField: string): UnusableFile {
  return columnFault(table, refusalOfMissing(table, [importField]));
}

/** Refuses the file once, naming each of `fields` that has no column. */
export function requireColumns<Field extends string>(table: Table<Field>, fields: Field[]): void {
  const missing = fields.filter((field) => table.columns[field] === undefined);

  if (missing.length > 0) throw columnFault(table, refusalOfMissing(table, missing));
}

export function warnOfFile(table: Table<string>, finding: Finding): void {
  table.warnings.push({ row: table.headerRow, column: null, severity: 'warning', ...finding });
}
