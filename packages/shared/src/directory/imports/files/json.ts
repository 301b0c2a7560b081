import type { TextFile } from './encoding.ts';
import { Features, isFeature } from './geojson.ts';
import { emptyRow, type Grid, Grids } from './grids.ts';
import { splitItems } from './json-items.ts';
import { cellText, flatValues, isObject } from './json-values.ts';
import { NamedValues } from './named-values.ts';
import { MAX_COLUMNS, MAX_SHEETS, type Sheet, type UnusableFile, unusableFile } from './sheet.ts';

/** A long id would lose its last digits as a number. */
function keepingDigits(_: string, value: unknown, context?: { source?: string }): unknown {
  return Number.isInteger(value) && !Number.isSafeInteger(value) ? context?.source : value;
}

function parseJson(text: string, fault: () => UnusableFile): unknown {
  try {
    return JSON.parse(text, /[:,[]\s*\d{16}/.test(text) ? keepingDigits : undefined);
  } catch {
    throw fault();
  }
}

/** Portals such as CKAN and Socrata give bare rows, and describe the columns in a list of their own. */
const COLUMN_LIST = /^(fields|columns)$/;

function columnNameOf(column: unknown): string {
  if (!isObject(column)) return cellText(column);

  return cellText(column['label'] ?? column['name'] ?? column['id']);
}

/** Reads GeoJSON, JSON Lines, and lists of records or of rows. Each list is a sheet. */
export async function jsonSheets(text: TextFile): Promise<Sheet[]> {
  const file = { format: 'json', encoding: text.encoding } as const;
  const features = new Features();
  const lists = new Map<string, NamedValues>();
  const grids = new Grids();
  const gridsByList = new Map<string, Grid>();
  const described: string[] = [];

  function addRow(values: unknown[], list: string): void {
    const grid = gridsByList.get(list) ?? { name: list, rows: [] };
    const row = emptyRow(grid.rows.length + 1);

    gridsByList.set(list, grid);
    for (const [column, value] of values.entries()) {
      grids.put(row, column, cellText(value));
    }
    grids.addRow(grid, row);
  }

  function add(item: unknown, list: string): void {
    if (Array.isArray(item)) return addRow(item, list);
    if (!isObject(item)) return;
    if (isFeature(item)) return features.add(item);

    if (COLUMN_LIST.test(list) && described.length <= MAX_COLUMNS)
      described.push(columnNameOf(item));

    const records = lists.get(list) ?? new NamedValues();
    records.add(flatValues(item));

    if (lists.set(list, records).size > MAX_SHEETS) {
      throw unusableFile('file_too_large.sheets', { maxSheets: MAX_SHEETS });
    }
  }

  const itemFault = (list: string): UnusableFile =>
    features.count > 0 || list === 'features'
      ? unusableFile('unreadable_file.feature', { feature: features.count + 1 })
      : unusableFile('unreadable_file.record', { record: (lists.get(list)?.count ?? 0) + 1 });

  const outer = await splitItems(text, (json, list) =>
    add(
      parseJson(json, () => itemFault(list)),
      list,
    ),
  );
  const root = parseJson(outer, () => unusableFile('unreadable_file.json'));

  if (isObject(root) && isFeature(root)) features.add(root);
  if (features.count > 0) return [features.sheet(text.encoding, isObject(root) ? root : {})];

  const hasEmptyList = (value: unknown): boolean => Array.isArray(value) && value.length === 0;
  const isWrapper = isObject(root) && ['features', 'data'].some((key) => hasEmptyList(root[key]));
  if (lists.size + gridsByList.size === 0 && isObject(root) && !isWrapper) add(root, '');

  const named = isObject(root) && Array.isArray(root['columns']) ? root['columns'] : [];
  const headers = described.length > 0 ? described : named.map(columnNameOf);

  for (const { rows } of headers.length > 0 ? gridsByList.values() : []) {
    rows.unshift({ number: 0, cells: headers });
  }

  const sheets = [...lists]
    .filter(([list]) => !COLUMN_LIST.test(list) || lists.size + gridsByList.size === 1)
    .toSorted(([, a], [, b]) => b.count - a.count)
    .map(([list, records]) => records.sheet(list ? { ...file, sheet: list } : file))
    .concat(grids.sheets(file));
  if (sheets.length === 0) throw unusableFile('empty_file.no_features');

  return sheets;
}
