import { type Static, type TObject, type TProperties, type TUnsafe, Type } from 'typebox';
import { Body, Id, Instant, LocalDate, Nullable, OneOf } from './primitives.ts';
import { RETAILER_TEXT_NAMES } from './retailer-fields.ts';

export const MAX_IMPORT_BYTES = 200 * 1024 * 1024;
export const MAX_IMPORT_ROWS = 1_000_000;

/** An answer lists this many problems. The download holds the rest too. */
export const MAX_LISTED_PROBLEMS = 2000;

/** A plan's preview shows this many people. */
export const MAX_PREVIEWED_PEOPLE = 100;

export const WEEKDAY_FIELDS = [
  'monday',
  'tuesday',
  'wednesday',
  'thursday',
  'friday',
  'saturday',
  'sunday',
] as const;

/** What `map.FIELD` can name, for each kind of file. */
export const IMPORT_FIELDS = {
  retailers: [
    'code',
    'name',
    'latitude',
    'longitude',
    'position',
    'radiusMeters',
    'polygon',
    ...RETAILER_TEXT_NAMES,
    'repCode',
    'managerCode',
    'street',
    'street2',
    'houseNumber',
    'city',
    'state',
    'country',
    'timeZone',
    'externalIds',
    'geocoded',
    'language',
  ],
  users: [
    'email',
    'code',
    'name',
    'firstName',
    'lastName',
    'role',
    'phone',
    'timeZone',
    'language',
    'managerEmail',
    'managerCode',
    'zone',
    'region',
    'active',
  ],
  regions: ['zone', 'region', 'regionalManagerEmail', 'zonalManagerEmail'],
  plans: [
    'repCode',
    'repEmail',
    'repName',
    'storeCode',
    'storeName',
    'beat',
    'rule',
    'stop',
    'from',
    'to',
    'date',
    'weekdays',
    'weeks',
    'weeksNote',
    'everyWeeks',
    'frequency',
    ...WEEKDAY_FIELDS,
  ],
} as const;

export const IMPORT_KINDS = ['retailers', 'users', 'regions', 'plans'] as const;

export type ImportKind = (typeof IMPORT_KINDS)[number];
export type ImportField<Kind extends ImportKind> = (typeof IMPORT_FIELDS)[Kind][number];

export const AREA_CODE_PATTERN = '^\\d{1,6}$';

const importOptions = {
  dryRun: Type.Optional(
    Type.Boolean({ description: 'Say what would happen, and change nothing.' }),
  ),
  country: Type.Optional(
    Type.String({ maxLength: 64, description: 'Where the rows are, such as `FR`.' }),
  ),
  areaCode: Type.Optional(
    Type.String({
      pattern: AREA_CODE_PATTERN,
      description: 'For phones that are written without one.',
    }),
  ),
  encoding: Type.Optional(Type.String({ maxLength: 32, examples: ['windows-1250'] })),
  sheet: Type.Optional(Type.String({ maxLength: 100, description: 'A workbook’s sheet.' })),
  importId: Type.Optional(
    Type.String({
      format: 'uuid',
      description: 'A new UUID, to follow progress at `/v1/imports/{id}` while this call runs.',
    }),
  ),
  format: Type.Optional(OneOf(['json', 'csv'], { description: '`csv` answers the problems.' })),
};

const storeOptions = {
  replace: Type.Optional(
    Type.Boolean({ description: 'Rows that both rename a store and move it far are meant.' }),
  ),
  unplaced: Type.Optional(
    Type.Boolean({ description: 'Load a row without a position as a store with no pin.' }),
  ),
};

export type ImportQuery = Static<TObject<typeof importOptions & typeof storeOptions>> &
  Record<`map.${string}`, string>;

/** Where a file of this kind is posted. */
export function importPathOf(kind: ImportKind): string {
  return `/v1/${kind === 'plans' ? 'plan-rules' : kind}/import`;
}

export function ImportQuery(kind: ImportKind): TUnsafe<ImportQuery> {
  const header = Type.Optional(
    Type.String({ maxLength: 500, description: 'The header to read. Empty: read none.' }),
  );
  const mappings: TProperties = Object.fromEntries(
    IMPORT_FIELDS[kind].map((field) => [`map.${field}`, header]),
  );

  // An unknown option is refused: a mistyped `dryRun` must not load the file.
  return Type.Unsafe<ImportQuery>(
    Body({ ...importOptions, ...(kind === 'retailers' && storeOptions), ...mappings }),
  );
}

export const ImportProblem = Type.Object({
  row: Type.Integer({ description: 'As a spreadsheet shows it; in GeoJSON, the feature.' }),
  column: Nullable(Type.String({ description: 'The header, as the file has it.' })),
  severity: OneOf(['warning', 'error'], { description: 'A row with an error is not loaded.' }),
  code: Type.String(),
  reason: Type.String({ description: 'Which of the code’s sentences this is.' }),
  params: Type.Record(Type.String(), Type.Unknown(), { description: 'What the sentence names.' }),
  message: Type.String({ description: 'The sentence, in English.' }),
});
export type ImportProblem = Static<typeof ImportProblem>;

const counts = {
  rows: Type.Integer(),
  created: Type.Integer(),
  updated: Type.Integer(),
  unchanged: Type.Integer(),
  refused: Type.Integer(),
  geocoding: Type.Integer({ description: 'Rows that wait for the geocoder.' }),
  problemCount: Type.Integer(),
};

const TextByName = Type.Record(Type.String(), Type.String());

const layout = {
  headers: Type.Array(Type.String(), { description: 'Every header in the file.' }),
  columns: Type.Record(Type.String(), Type.String(), { description: 'The header of each field.' }),
  unreadColumns: Type.Array(Type.String(), { description: 'The headers that no field reads.' }),
  proposals: Type.Record(Type.String(), Type.String(), {
    description: 'For a field with no column, the unread header that likely holds it.',
  }),
  samples: Type.Record(Type.String(), Type.Array(Type.String()), {
    description: 'A few values under each header.',
  }),
};

/** How a file's columns were read. A refusal about columns carries it too. */
export type ImportLayout = Static<TObject<typeof layout>>;

export const PreviewedDay = Type.Object({
  repId: Id,
  repName: Type.String(),
  date: LocalDate,
  stores: Type.Array(Type.Object({ id: Id, name: Type.String() }), { description: 'In order.' }),
});
export type PreviewedDay = Static<typeof PreviewedDay>;

export const ImportReport = Type.Object({
  id: Id,
  dryRun: Type.Boolean(),
  ...counts,
  unplaced: Type.Optional(
    Type.Integer({ description: 'Of the stores created, those with no pin. Absent if none.' }),
  ),
  file: Type.Object({
    format: OneOf(['csv', 'xlsx', 'geojson', 'json', 'kml', 'ods', 'html', 'spreadsheetml']),
    encoding: Type.Optional(Type.String()),
    separator: Type.Optional(Type.String()),
    sheet: Type.Optional(Type.String()),
  }),
  ...layout,
  preview: Type.Array(Type.Object({ row: Type.Integer(), values: TextByName }), {
    description: 'The first rows that can be loaded, by field, as they were understood.',
  }),
  weeks: Type.Optional(
    Type.Array(PreviewedDay, {
      description: `For plans: the calls that the file gives its first ${MAX_PREVIEWED_PEOPLE} people in the next four weeks, before days off.`,
    }),
  ),
  problems: Type.Array(ImportProblem),
});
export type ImportReport = Static<typeof ImportReport>;

export const ImportProgress = Type.Object({
  id: Id,
  kind: OneOf(IMPORT_KINDS),
  dryRun: Type.Boolean(),
  status: OneOf(['loading', 'geocoding', 'done', 'interrupted']),
  rowsDone: Type.Integer(),
  ...counts,
  startedBy: Type.String({ description: 'Their email today.' }),
  startedByName: Type.String(),
  startedAt: Instant,
});
export type ImportProgress = Static<typeof ImportProgress>;
