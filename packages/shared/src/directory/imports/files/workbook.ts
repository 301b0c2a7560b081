import { zipSync } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { MAX_GRID_CELLS, type Sheet, sheetInMemory, unusableFile } from './sheet.ts';
import { readZip } from './zip.ts';

const EXCEL_ROWS = 1_048_576;

/** The address of a row or a cell, and whether its tag is empty. */
const ADDRESS = /\sr\s*=\s*["']([A-Z]*)(\d+)["'][^<>]{0,200}?(\/?)>/g;

const ERROR_TYPE = /(<(?:\w+:)?c\s(?:[^<>]{0,200}?\s)?t=)["']e["']/g;

function columnNumber(letters: string): number {
  return letters.split('').reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
}

/** The reader fills each sheet's whole rectangle in memory, so each part is measured first. */
export class Extent {
  rows = 0;
  columns = 1;
  hasErrorValues = false;
  #tail = '';

  measure(data: Uint8Array): void {
    const xml = this.#tail + Buffer.from(data).toString('latin1');
    this.#tail = xml.slice(-300);
    this.hasErrorValues ||= xml.search(ERROR_TYPE) >= 0;

    for (const [, letters = '', row, isEmpty] of xml.matchAll(ADDRESS)) {
      if ((letters && !isEmpty) || Number(row) > EXCEL_ROWS) {
        this.rows = Math.max(this.rows, Number(row));
        this.columns = Math.max(this.columns, columnNumber(letters));
      }
    }
  }
}

/** The reader gives an error value as an empty cell, which would erase what is stored. */
async function withErrorsAsText(bytes: Buffer): Promise<Buffer> {
  const parts = new Map<string, Uint8Array[]>();

  await readZip(bytes, (name) => {
    const chunks: Uint8Array[] = [];
    if (/\.(xml|rels)$/.test(name)) parts.set(name, chunks);

    return (data) => chunks.push(data);
  });

  const mended = [...parts].map(([name, chunks]): [string, Buffer] => {
    const xml = Buffer.concat(chunks).toString('latin1');

    return [name, Buffer.from(xml.replace(ERROR_TYPE, '$1"str"'), 'latin1')];
  });

  return Buffer.from(zipSync(Object.fromEntries(mended), { level: 0 }));
}

async function readSheets(bytes: Buffer): ReturnType<typeof readWorkbook<number>> {
  try {
    return await readWorkbook(bytes);
  } catch (error) {
    throw unusableFile('unreadable_file.workbook', { cause: String(error) });
  }
}

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '';
  if (typeof value === 'string') return value;

  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';
}

export async function workbookSheets(bytes: Buffer, extents: Extent[]): Promise<Sheet[]> {
  const cells = extents.reduce((sum, { rows, columns }) => sum + rows * columns, 0);

  if (cells > MAX_GRID_CELLS || extents.some(({ rows }) => rows > EXCEL_ROWS)) {
    throw unusableFile('file_too_large.cells', { maxCells: MAX_GRID_CELLS });
  }

  const hasErrorValues = extents.some((extent) => extent.hasErrorValues);
  const readable = hasErrorValues ? await withErrorsAsText(bytes) : bytes;

  return (await readSheets(readable)).map(({ sheet, data }) =>
    sheetInMemory({ format: 'xlsx', sheet }, data, (values, index) => ({
      number: index + 1,
      cells: values.map(cellText),
    })),
  );
}
