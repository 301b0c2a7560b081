import type { TextFile } from './encoding.ts';
import { emptyRow, type Grid, Grids } from './grids.ts';
import { type Attributes, countIn, type MarkupReader, readMarkup } from './markup.ts';
import { MAX_COLUMNS, type Row, type Sheet, unusableFile } from './sheet.ts';

const LINE_STARTS = new Set(['br', 'p', 'div', 'li']);
const UNSHOWN = new Set(['script', 'style', 'comment']);

interface OpenTable {
  grid: Grid;
  row: Row;
  column: number;
  cell?: { attributes: Attributes; text: string };
  /** By column: a cell that reaches down into later rows. */
  spans: Map<number, { text: string; lastRow: number }>;
}

/** Excel and LibreOffice show a number rounded, and keep the whole of it in an attribute. */
function storedNumber(attributes: Attributes, shown: string): string | undefined {
  const stored = attributes['num'] || attributes['sdval'];

  return stored && /^(?!0\d)-?[\d.,]+(E\+\d+)?$/i.test(shown) ? stored : undefined;
}

/** Fills `grids` with every table, also those that lie inside a cell of another. */
export function tableReader(grids: Pick<Grids, 'put' | 'addRow'>): MarkupReader {
  const tables: OpenTable[] = [];
  let [tableCount, unshownDepth] = [0, 0];

  function endCell(table: OpenTable): void {
    if (!table.cell) return;

    const { attributes, text } = table.cell;
    const number = storedNumber(attributes, text.trim());
    const value = number ?? text.trim();
    const end = table.column + countIn(attributes['colspan']);
    const lastRow = table.row.number + countIn(attributes['rowspan']) - 1;

    grids.put(table.row, table.column, value);

    for (
      let at = table.column;
      lastRow > table.row.number && at < Math.min(end, MAX_COLUMNS);
      at++
    ) {
      table.spans.set(at, { text: at === table.column ? value : '', lastRow });
    }
    [table.column, table.cell] = [end, undefined];
  }

  function endRow(table: OpenTable): void {
    endCell(table);
    if (table.column === 0) return;

    grids.addRow(table.grid, table.row);
    [table.row, table.column] = [emptyRow(table.row.number + 1), 0];
  }

  /** A cell that spans rows holds for each of them. */
  function fillSpans(table: OpenTable): void {
    for (const [column, { text, lastRow }] of table.spans) {
      if (lastRow < table.row.number) table.spans.delete(column);
      else grids.put(table.row, column, text);
    }
  }

  function startCell(table: OpenTable, attributes: Attributes): void {
    endCell(table);
    if (table.column === 0) fillSpans(table);

    while (table.spans.has(table.column)) table.column++;
    table.cell = { attributes, text: '' };
  }

  return {
    open(name, attributes) {
      const table = tables.at(-1);

      if (UNSHOWN.has(name)) unshownDepth++;

      if (name === 'table') {
        const grid = { name: `Table ${++tableCount}`, rows: [] };
        tables.push({ grid, row: emptyRow(1), column: 0, spans: new Map() });
      } else if (table && name === 'tr') {
        endRow(table);
      } else if (table && (name === 'td' || name === 'th')) {
        startCell(table, attributes);
      } else if (table?.cell && LINE_STARTS.has(name)) {
        table.cell.text += '\n';
      }
    },

    text(part) {
      const cell = tables.at(-1)?.cell;

      if (cell && unshownDepth === 0) cell.text += part.replace(/\s+/g, ' ');
    },

    close(name) {
      const table = tables.at(-1);

      if (UNSHOWN.has(name)) unshownDepth--;
      if (!table) return;

      if (name === 'td' || name === 'th') endCell(table);
      else if (name === 'tr' && table.column === 0 && !table.cell) table.row.number++;
      else if (name === 'tr' || name === 'table') endRow(table);

      if (name === 'table') tables.pop();
    },
  };
}

export async function htmlSheets(text: TextFile): Promise<Sheet[]> {
  const grids = new Grids();
  await readMarkup(text, 'html', tableReader(grids));

  const sheets = grids.sheets({ format: 'html', encoding: text.encoding });
  if (sheets.length === 0) throw unusableFile('empty_file.no_table');

  return sheets;
}
