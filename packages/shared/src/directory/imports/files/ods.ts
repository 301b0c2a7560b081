import type { TextFile } from './encoding.ts';
import { emptyRow, type Grid, Grids } from './grids.ts';
import { type Attributes, countIn, readMarkup } from './markup.ts';
import type { Sheet } from './sheet.ts';

const CELLS = new Set(['table-cell', 'covered-table-cell']);

/** Comments and drawings sit inside a cell, and are no part of its value. */
const ASIDES = new Set(['annotation', 'frame', 'custom-shape', 'shapes', 'dde-link']);

/** A number is shown rounded, so its stored value is read, unless only zeros were put in front. */
function valueOf(cell: Attributes, shown: string): string {
  if (cell['value-type'] === 'error') return '#VALUE!';
  if (/^0\d+$/.test(shown) && Number(shown) === Number(cell['value'])) return shown;
  if (cell['value-type'] === 'string') return cell['string-value'] || shown;

  return cell['value'] ?? cell['boolean-value'] ?? cell['date-value']?.slice(0, 10) ?? shown;
}

/** Reads the content of an OpenDocument spreadsheet, zipped or flat. */
export async function odsSheets(text: TextFile): Promise<Sheet[]> {
  const grids = new Grids();
  let grid: Grid = { name: '', rows: [] };
  let row = emptyRow(1);
  let cell: Attributes = {};
  let [column, rowRepeats, asideDepth, isInParagraph, shown] = [0, 1, 0, false, ''];

  function endCell(): void {
    const value = valueOf(cell, shown.trim());
    const end = column + countIn(cell['number-columns-repeated']);

    for (; value.trim() && column < end; column++) {
      grids.put(row, column, value);
    }
    column = end;
  }

  await readMarkup(text, 'xml', {
    open(name, attributes) {
      if (asideDepth > 0 || ASIDES.has(name)) {
        asideDepth++;
      } else if (name === 'table') {
        [grid, row] = [{ name: attributes['name'] ?? '', rows: [] }, emptyRow(1)];
      } else if (name === 'table-row') {
        [column, rowRepeats] = [0, countIn(attributes['number-rows-repeated'])];
      } else if (CELLS.has(name)) {
        [cell, shown] = [attributes, ''];
      } else if (name === 'p' || name === 'line-break') {
        [isInParagraph, shown] = [true, `${shown}\n`];
      } else if (name === 's' || name === 'tab') {
        shown += ' ';
      }
    },

    text(part) {
      if (isInParagraph && asideDepth === 0) shown += part;
    },

    close(name) {
      if (asideDepth > 0) {
        asideDepth--;
      } else if (name === 'p') {
        isInParagraph = false;
      } else if (CELLS.has(name)) {
        endCell();
      } else if (name === 'table-row') {
        grids.addRow(grid, row, rowRepeats);
        row = emptyRow(row.number + rowRepeats);
      }
    },
  });

  return grids.sheets({ format: 'ods' });
}
