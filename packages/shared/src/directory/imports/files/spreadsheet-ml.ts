import type { TextFile } from './encoding.ts';
import { emptyRow, type Grid, Grids } from './grids.ts';
import { countIn, readMarkup } from './markup.ts';
import type { Sheet } from './sheet.ts';

function valueOf(type: string, text: string): string {
  if (type === 'DateTime') return text.slice(0, 10);

  // Excel writes 17 digits, so 77.6389 arrives as 77.638900000000007.
  return type === 'Number' && /^-?\d+\.\d{12,}$/.test(text) ? String(Number(text)) : text;
}

/** Reads Excel 2003's XML, which business software often names .xls. */
export async function spreadsheetMlSheets(text: TextFile): Promise<Sheet[]> {
  const grids = new Grids();
  let grid: Grid = { name: '', rows: [] };
  let row = emptyRow(0);
  let data: { type: string; text: string } | undefined;
  let [column, nextColumn, nextRow, isInComment] = [0, 0, 1, false];

  await readMarkup(text, 'xml', {
    open(name, attributes) {
      if (name === 'worksheet') {
        [grid, nextRow] = [{ name: attributes['name'] ?? '', rows: [] }, 1];
      } else if (name === 'row') {
        row = emptyRow(countIn(attributes['index'], nextRow));
        [nextRow, nextColumn] = [row.number + 1 + countIn(attributes['span'], 0), 0];
      } else if (name === 'cell') {
        column = countIn(attributes['index'], nextColumn + 1) - 1;
        nextColumn = column + 1 + countIn(attributes['mergeacross'], 0);
      } else if (name === 'comment') {
        isInComment = true;
      } else if (name === 'data' && !isInComment) {
        data = { type: attributes['type'] ?? '', text: '' };
      }
    },

    text(part) {
      if (data) data.text += part;
    },

    close(name) {
      if (name === 'comment') {
        isInComment = false;
      } else if (name === 'data' && data) {
        grids.put(row, column, valueOf(data.type, data.text));
        data = undefined;
      } else if (name === 'row') {
        grids.addRow(grid, row);
      }
    },
  });

  return grids.sheets({ format: 'spreadsheetml', encoding: text.encoding });
}
