import type { ImportField, ImportKind } from '../../contracts/imports.ts';
import type { GeocoderDeps } from '../retailers/geocoder.ts';
import type { HeaderNames } from './header-names.ts';
import type { DiallingArea } from './phones.ts';
import type { RowReader } from './row-reader.ts';
import type { Table } from './table.ts';

export type Outcome = 'created' | 'updated' | 'unchanged' | 'refused' | 'geocoding';

export interface Loaded {
  outcome: Outcome;
  /** The row as it was understood, for the preview. */
  values?: object;
}

export interface ImportContext<Kind extends ImportKind> {
  deps: GeocoderDeps;
  importId: string;
  table: Table<ImportField<Kind>>;
  dryRun: boolean;
  /** What the caller gave. */
  area: DiallingArea;
  /** An email. */
  startedBy: string;
}

/** The work of one import. Until `load` is called, a step may throw `UnusableFile`. */
export interface Loader<Kind extends ImportKind> {
  /** Sees every row before any is loaded. */
  firstPass?(row: RowReader<ImportField<Kind>>): void;
  check(): void | Promise<void>;
  /** The work on a batch that needs no database. It runs while the batch before it loads. */
  prepare?(rows: RowReader<ImportField<Kind>>[]): Promise<void>;
  /** Loads a batch in one transaction, adds its problems to the rows, and answers in order. */
  load(rows: RowReader<ImportField<Kind>>[]): Promise<Loaded[]>;
  finish?(): Promise<void>;
}

/** What is particular to one kind of list. `runImport` does the rest. */
export interface Importer<Kind extends ImportKind> {
  kind: Kind;
  headerNames(): HeaderNames<ImportField<Kind>>;
  begin(context: ImportContext<Kind>): Loader<Kind>;
}
