import type { CountryCode } from '../../base/kernel/phone.ts';
import type { StoredProblem } from '../../contracts/catalogue/import-problems-stored.ts';
import type { ImportField, ImportKind } from '../../contracts/imports.ts';
import type { GeocoderDeps } from '../retailers/geocoder.ts';
import type { HeaderNames } from './header-names.ts';
import type { DiallingArea } from './phones.ts';
import type { RowReader } from './row-reader.ts';
import type { Table } from './table.ts';

export const OUTCOMES = ['created', 'updated', 'unchanged', 'refused', 'geocoding'] as const;

export type Outcome = (typeof OUTCOMES)[number];

export type Tally = Partial<Record<Outcome, number>>;

/** What to add to an import's counts and problems. */
export interface Progress {
  tally: Tally;
  problems: StoredProblem[];
}

export interface Loaded {
  outcome: Outcome;
  /** The row as it was understood, for the preview. */
  values?: object;
  /** It made a store with no pin. */
  isUnplaced?: boolean;
}

export interface ImportContext<Kind extends ImportKind> {
  deps: GeocoderDeps;
  importId: string;
  table: Table<ImportField<Kind>>;
  /** The headers that the caller named. An empty one turns its field off. */
  mapping: Map<ImportField<Kind>, string>;
  dryRun: boolean;
  /** A store may be made without a position. */
  allowsUnplaced: boolean;
  /** Rows that both rename a store and move it far are meant. */
  allowsReplacing: boolean;
  /** What the caller gave. */
  area: DiallingArea;
  /** The organisation's. */
  defaultCountry: CountryCode | undefined;
  /** A person's id. */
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
  /** What had to wait for the last row. */
  finish?(): Promise<Progress | undefined>;
}

/** What is particular to one kind of list. `runImport` does the rest. */
export interface Importer<Kind extends ImportKind> {
  kind: Kind;
  headerNames(): HeaderNames<ImportField<Kind>>;
  /** Fields that are read only under a header that is one of their names, whole. */
  exactFields?: ImportField<Kind>[];
  begin(context: ImportContext<Kind>): Loader<Kind>;
}
