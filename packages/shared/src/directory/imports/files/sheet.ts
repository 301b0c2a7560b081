import { setImmediate } from 'node:timers/promises';
import { type Refusal, refusalFor } from '../../../base/kernel/result.ts';
import type { StoredProblem } from '../../../contracts/catalogue/import-problems-stored.ts';
import type { RefusalReason, Refusals } from '../../../contracts/catalogue/refusals.ts';
import type { ArgumentsOf } from '../../../contracts/catalogue/sentences.ts';
import type { ImportReport } from '../../../contracts/imports.ts';

/** A header must be among this many rows from the top, blank ones aside. */
export const HEAD_ROWS = 50;

export const MAX_COLUMNS = 1000;
export const MAX_SHEETS = 1000;
export const MAX_GRID_CELLS = 20_000_000;
export const MAX_FEATURE_MEGABYTES = 4;

const ROWS_PER_TURN = 500;

export interface Row {
  /** As a spreadsheet shows it. */
  number: number;
  cells: string[];
}

/** One way to read a file as a grid: a workbook's sheet, or text split at one separator. */
export interface Sheet {
  file: ImportReport['file'];
  /** Made from records, as in JSON and KML: the first row is the header, and no spreadsheet wrote it. */
  hasNamedValues?: boolean;
  /** The first rows that are not blank. */
  head: Row[];
  /** Every row that is not blank, from the top on each call. Gives way to other requests. */
  rows(): AsyncIterable<Row>;
  warnings: StoredProblem[];
}

/** Leaves a reader from any depth. `runImport` returns its refusal. */
export class UnusableFile extends Error {
  override name = 'UnusableFile';
  readonly refusal: Refusal;

  constructor(refusal: Refusal) {
    super(refusal.detail);
    this.refusal = refusal;
  }
}

export function unusableFile<Reason extends RefusalReason>(
  reason: Reason,
  ...given: ArgumentsOf<Refusals[Reason]>
): UnusableFile {
  return new UnusableFile(refusalFor(reason, ...given));
}

export function isBlank(row: Row): boolean {
  return row.cells.every((cell) => cell.trim() === '');
}

/** A sheet whose records are already in memory. `toRow` runs only as they are read. */
export function sheetInMemory<Item>(
  file: Sheet['file'],
  records: Item[],
  toRow: (record: Item, index: number) => Row,
): Sheet {
  function* filledRows(): Generator<Row, undefined> {
    for (const [index, record] of records.entries()) {
      const row = toRow(record, index);
      if (!isBlank(row)) yield row;
    }
  }

  return {
    file,
    head: filledRows().take(HEAD_ROWS).toArray(),
    warnings: [],

    async *rows() {
      let count = 0;

      for (const row of filledRows()) {
        if (++count % ROWS_PER_TURN === 0) await setImmediate();
        yield row;
      }
    },
  };
}
