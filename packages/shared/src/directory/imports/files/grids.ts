import { MAX_IMPORT_ROWS } from '../../../contracts/imports.ts';
import {
  HEAD_ROWS,
  isBlank,
  MAX_COLUMNS,
  MAX_GRID_CELLS,
  MAX_SHEETS,
  type Row,
  type Sheet,
  sheetInMemory,
  unusableFile,
} from './sheet.ts';

const MAX_TEXT_MEGABYTES = 256;

export interface Grid {
  name: string;
  rows: Row[];
}

export function emptyRow(number: number): Row {
  return { number, cells: [] };
}

/** The sheets of one file. A few bytes can repeat a cell without end, so all is counted first. */
export class Grids {
  readonly #grids: Grid[] = [];
  #cells = 0;
  #characters = 0;

  /** Blank cells take no room until something follows them. */
  put(row: Row, column: number, text: string): void {
    if (text.trim() === '') return;
    if (column >= MAX_COLUMNS) {
      throw unusableFile('file_too_large.columns', { maxColumns: MAX_COLUMNS });
    }

    while (row.cells.length < column) row.cells.push('');
    row.cells[column] = text;
  }

  addRow(grid: Grid, row: Row, repeats = 1): void {
    if (isBlank(row)) return;

    if (grid.rows.length === 0 && this.#grids.push(grid) > MAX_SHEETS) {
      throw unusableFile('file_too_large.sheets', { maxSheets: MAX_SHEETS });
    }
    if (grid.rows.length + repeats > MAX_IMPORT_ROWS + HEAD_ROWS) {
      throw unusableFile('file_too_large.rows', { maxRows: MAX_IMPORT_ROWS });
    }

    this.#cells += row.cells.length * repeats;
    this.#characters += row.cells.reduce((sum, cell) => sum + cell.length, 0) * repeats;

    if (this.#cells > MAX_GRID_CELLS) {
      throw unusableFile('file_too_large.cells', { maxCells: MAX_GRID_CELLS });
    }
    if (this.#characters > MAX_TEXT_MEGABYTES * 1024 * 1024) {
      throw unusableFile('file_too_large.text', { maxMegabytes: MAX_TEXT_MEGABYTES });
    }

    for (let copy = 0; copy < repeats; copy++) {
      grid.rows.push({ ...row, number: row.number + copy });
    }
  }

  sheets(file: Sheet['file']): Sheet[] {
    return this.#grids.map(({ name, rows }) =>
      sheetInMemory({ ...file, sheet: name }, rows, (row) => row),
    );
  }
}
