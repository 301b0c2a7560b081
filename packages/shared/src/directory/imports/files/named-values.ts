import { MAX_IMPORT_ROWS } from '../../../contracts/imports.ts';
import { MAX_COLUMNS, MAX_GRID_CELLS, type Sheet, sheetInMemory, unusableFile } from './sheet.ts';

export type NamedValue = [name: string, text: string];

/** Records that each name their values, gathered into a grid. The header is row 0. */
export class NamedValues {
  readonly #columns = new Map<string, number>();
  readonly #records: string[][] = [];
  #cells = 0;

  get count(): number {
    return this.#records.length;
  }

  get names(): string[] {
    return [...this.#columns.keys()];
  }

  /** Of two values with one name, the first that is not empty stays. */
  add(values: Iterable<NamedValue>): void {
    const cells: string[] = [];

    for (const [name, text] of values) {
      if (!this.#columns.has(name) && this.#columns.size <= MAX_COLUMNS) {
        this.#columns.set(name, this.#columns.size);
      }

      const column = this.#columns.get(name);
      if (column !== undefined) cells[column] ||= text;
    }

    this.#cells += cells.length;

    if (this.#records.push(cells) > MAX_IMPORT_ROWS) {
      throw unusableFile('file_too_large.rows', { maxRows: MAX_IMPORT_ROWS });
    }
    if (this.#cells > MAX_GRID_CELLS) {
      throw unusableFile('file_too_large.cells', { maxCells: MAX_GRID_CELLS });
    }
  }

  sheet(file: Sheet['file'], headers = this.names): Sheet {
    const sheet = sheetInMemory(file, [headers, ...this.#records], (cells, number) => ({
      number,
      cells: Array.from(cells, (cell: string | undefined) => cell ?? ''),
    }));

    return { ...sheet, hasNamedValues: true };
  }
}
