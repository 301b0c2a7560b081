import { setImmediate } from 'node:timers/promises';
import { Unzip, UnzipInflate } from 'fflate';
import readWorkbook from 'read-excel-file/node';
import { fold } from '../../../base/kernel/fold.ts';
import { type Sheet, sheetInMemory, UnusableFile, unusableFile } from './sheet.ts';

const MAX_UNZIPPED_MEGABYTES = 256;
const MAX_GRID_CELLS = 20_000_000;
const EXCEL_ROWS = 1_048_576;

/** Deflate expands at most a thousandfold, so one step overshoots the limit by 16 MB at worst. */
const STEP_BYTES = 16 * 1024;

/** The address of a row or a cell, and whether its tag is empty. */
const ADDRESS = /\sr\s*=\s*["']([A-Z]*)(\d+)["'][^<>]{0,200}?(\/?)>/g;

function columnNumber(letters: string): number {
  return letters.split('').reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0);
}

/**
 * The reader unzips everything and fills each sheet's whole rectangle in memory. So a workbook is
 * measured first, by inflating it: the sizes that a zip states may be false.
 */
async function checkSize(bytes: Buffer): Promise<void> {
  const grids: { rows: number; columns: number }[] = [];
  const names: string[] = [];
  let [statedBytes, unzippedBytes] = [0, 0];

  const unzip = new Unzip((entry) => {
    const grid = { rows: 0, columns: 1 };
    let tail = '';

    statedBytes += entry.originalSize ?? 0;
    names.push(entry.name);
    grids.push(grid);

    entry.ondata = (error, data) => {
      if (error) throw error;

      unzippedBytes += data.length;
      const xml = tail + Buffer.from(data).toString('latin1');
      tail = xml.slice(-300);

      for (const [, letters = '', row, isEmpty] of xml.matchAll(ADDRESS)) {
        if ((letters && !isEmpty) || Number(row) > EXCEL_ROWS) {
          grid.rows = Math.max(grid.rows, Number(row));
          grid.columns = Math.max(grid.columns, columnNumber(letters));
        }
      }
    };
    entry.start();
  });
  unzip.register(UnzipInflate);

  for (let start = 0; start < bytes.length; start += STEP_BYTES) {
    unzip.push(bytes.subarray(start, start + STEP_BYTES), start + STEP_BYTES >= bytes.length);

    if (Math.max(statedBytes, unzippedBytes) > MAX_UNZIPPED_MEGABYTES * 1024 * 1024) {
      throw unusableFile('file_too_large.unzipped', { maxMegabytes: MAX_UNZIPPED_MEGABYTES });
    }
    await setImmediate();
  }

  const cells = grids.reduce((sum, grid) => sum + grid.rows * grid.columns, 0);
  if (cells > MAX_GRID_CELLS || grids.some((grid) => grid.rows > EXCEL_ROWS)) {
    throw unusableFile('file_too_large.cells', { maxCells: MAX_GRID_CELLS });
  }

  if (!names.includes('xl/workbook.xml')) {
    throw unusableFile('unsupported_format.zip');
  }
}

async function readSheets(bytes: Buffer): ReturnType<typeof readWorkbook<number>> {
  try {
    await checkSize(bytes);
    return await readWorkbook(bytes);
  } catch (error) {
    if (error instanceof UnusableFile) throw error;

    throw unusableFile('unreadable_file.workbook', { cause: String(error) });
  }
}

function cellText(value: unknown): string {
  if (value instanceof Date) return value.toJSON()?.slice(0, 10) ?? '';
  if (typeof value === 'string') return value;

  return typeof value === 'number' || typeof value === 'boolean' ? String(value) : '';
}

/** The workbook's sheets in order, or only the one called `wanted`. */
export async function workbookSheets(bytes: Buffer, wanted?: string): Promise<Sheet[]> {
  const all = await readSheets(bytes);
  const chosen = all.filter(({ sheet }) => !wanted || fold(sheet) === fold(wanted));

  if (wanted && chosen.length === 0) {
    throw unusableFile('unknown_sheet', { sheet: wanted, sheets: all.map(({ sheet }) => sheet) });
  }

  return chosen.map(({ sheet, data }) =>
    sheetInMemory({ format: 'xlsx', sheet }, data, (values, index) => ({
      number: index + 1,
      cells: values.map(cellText),
    })),
  );
}
