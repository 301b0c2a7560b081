import { locale, t } from '../../words.ts';
import type { RefusalEntries, RefusalEntry } from './entry.ts';

/** Why some vertices make no fence. */
export type PolygonFault = keyof typeof POLYGON_FAULTS;

const POLYGON_FAULTS = {
  too_few_vertices: () => t('The polygon needs at least three distinct vertices.'),
  circles_pole: () => t('The polygon circles a pole.'),
  no_area: () => t('The polygon has all its vertices on one line.'),
  crosses_itself: () => t('The polygon crosses itself.'),
};

export type OtherFormat = keyof typeof OTHER_FORMATS;

const OTHER_FORMATS = {
  xls: () =>
    t('This is an Excel 97-2003 workbook, or one with a password. Save it as XLSX or CSV.'),
  gzip: () => t('This is a gzip archive. Save it as XLSX or CSV.'),
  pdf: () => t('This is a PDF. Save it as XLSX or CSV.'),
  picture: () => t('This is a picture. Save it as XLSX or CSV.'),
  markup: () => t('This is XML that is neither KML nor a spreadsheet. Save it as XLSX or CSV.'),
  web_archive: () => t('This is a web archive (MHTML). Save it as XLSX or CSV.'),
  binary: () => t('This is not a text file. Save it as XLSX or CSV.'),
};

interface Headers {
  headers: readonly string[];
}

interface MissingColumns extends Headers {
  /** The likely header of each missing field. */
  proposals?: Record<string, string>;
}

/** Two headers that name one field equally well. */
export interface RivalHeaders {
  importField: string;
  first: string;
  second: string;
}

export function quotedList(texts: readonly string[]): string {
  return texts.map((text) => `"${text}"`).join(', ');
}

const grouped = (count: number): string => count.toLocaleString(locale());

const headersFound = (headers: readonly string[]): string =>
  t('The headers found are: {headers}.', {
    headers: quotedList(headers.map((header) => header.slice(0, 60))),
  });

function likelyAndFound({ headers, proposals = {} }: MissingColumns): string {
  const likely = Object.entries(proposals).map(([field, header]) => `map.${field}="${header}"`);

  return likely.length > 0
    ? t('Going by the values, try {likely}. {headers}', {
        likely: likely.join(' '),
        headers: headersFound(headers),
      })
    : headersFound(headers);
}

const loadUnplaced = (): string => t('The stores can also be loaded with no pin (unplaced=true).');

const noPosition = (): string =>
  t(
    'No column holds latitude. Name it with map.latitude=HEADER and map.longitude, or both in one with map.position.',
  );

/** The file arrived, and none of it was loaded. */
function unusable<Says extends RefusalEntry['says']>(says: Says): { status: 422; says: Says } {
  return { status: 422, says };
}

export const IMPORT_REFUSALS = {
  polygon_invalid: {
    status: 422,
    says: ({ fault }: { fault: PolygonFault }) => POLYGON_FAULTS[fault](),
  },
  import_id_taken: {
    status: 409,
    says: () => t('An earlier import has this importId. Make a new UUID for each call.'),
  },
  'invalid_request.import_country': {
    status: 400,
    says: ({ field }: { field: 'country' }) =>
      t('{field} is not a country. Give a code such as FR.', { field }),
  },

  empty_file: unusable(() => t('The file is empty.')),
  'empty_file.no_features': unusable(() => t('This JSON holds no records or GeoJSON features.')),

  unsupported_format: unusable(({ format }: { format: OtherFormat }) => OTHER_FORMATS[format]()),
  'unsupported_format.zip': unusable(() =>
    t(
      'This is a zip archive, an XLSB or Numbers file, or an ODS with a password. Save the list as XLSX or CSV.',
    ),
  ),
  'unsupported_format.reference_system': unusable(({ system }: { system: string }) =>
    t('The file is in another reference system: {system}. Export it as WGS 84 (EPSG:4326).', {
      system,
    }),
  ),

  'unreadable_file.workbook': unusable(({ cause }: { cause: string }) =>
    t('The workbook is damaged or cut short ({cause}). Open it and save it again.', { cause }),
  ),
  'unreadable_file.row': unusable(({ row, maxKilobytes }: { row: number; maxKilobytes: number }) =>
    t(
      'Row {row} opens a quote (") that it does not close, or is longer than {maxKilobytes} KB. Mend that row.',
      { row, maxKilobytes },
    ),
  ),
  'unreadable_file.json': unusable(() => t('The file is not valid JSON, or is cut short.')),
  'unreadable_file.feature': unusable(({ feature }: { feature: number }) =>
    t('Feature {feature} is not valid JSON, or is cut short.', { feature }),
  ),
  'unreadable_file.depth': unusable(({ maxDepth }: { maxDepth: number }) =>
    t('The JSON nests over {maxDepth} deep.', { maxDepth }),
  ),

  'file_too_large.rows': unusable(({ maxRows }: { maxRows: number }) =>
    t('The file has over {maxRows} rows. Split it.', { maxRows: grouped(maxRows) }),
  ),
  'file_too_large.columns': unusable(({ maxColumns }: { maxColumns: number }) =>
    t('The file has over {maxColumns} columns.', { maxColumns }),
  ),
  'file_too_large.unzipped': unusable(({ maxMegabytes }: { maxMegabytes: number }) =>
    t('The workbook unzips to more than {maxMegabytes} MB. Save the sheet as CSV.', {
      maxMegabytes,
    }),
  ),
  'file_too_large.cells': unusable(({ maxCells }: { maxCells: number }) =>
    t('The workbook spans more than {maxCells} cells. Save the sheet as CSV.', {
      maxCells: grouped(maxCells),
    }),
  ),
  'file_too_large.feature': unusable(({ maxMegabytes }: { maxMegabytes: number }) =>
    t('One feature is over {maxMegabytes} MB. Simplify its shape.', { maxMegabytes }),
  ),

  unknown_encoding: unusable(({ encoding }: { encoding: string }) =>
    t('"{encoding}" is not an encoding. Give one such as utf-8, windows-1252 or cp949.', {
      encoding,
    }),
  ),
  unknown_sheet: unusable(({ sheet, sheets }: { sheet: string; sheets: readonly string[] }) =>
    t('There is no sheet "{sheet}". Found: {sheets}.', { sheet, sheets: quotedList(sheets) }),
  ),

  missing_column: unusable(({ importField, ...found }: MissingColumns & { importField: string }) =>
    t('No column holds {importField}. Name it with map.{importField}=HEADER. {found}', {
      importField,
      found: likelyAndFound(found),
    }),
  ),
  'missing_column.several': unusable(
    ({
      importFields,
      ...found
    }: MissingColumns & { importField: string; importFields: readonly string[] }) =>
      t('No column holds {importFields}. Name each with map.FIELD=HEADER. {found}', {
        importFields: importFields.join(', '),
        found: likelyAndFound(found),
      }),
  ),
  'missing_column.position': unusable(
    (found: MissingColumns) => `${noPosition()} ${loadUnplaced()} ${likelyAndFound(found)}`,
  ),
  'missing_column.position_or_geocoder': unusable((found: MissingColumns) =>
    t('{noPosition} Addresses alone need a geocoder (GEOCODER_URL). {loadUnplaced} {found}', {
      noPosition: noPosition(),
      loadUnplaced: loadUnplaced(),
      found: likelyAndFound(found),
    }),
  ),
  'missing_column.mapped': unusable(
    ({ importField, header, headers }: Headers & { importField: string; header: string }) =>
      t('map.{importField} names no column: "{header}". {headers}', {
        importField,
        header,
        headers: headersFound(headers),
      }),
  ),
  ambiguous_column: unusable(({ importField, first, second, headers }: Headers & RivalHeaders) =>
    t(
      '"{first}" and "{second}" could both hold {importField}. Choose with map.{importField}=HEADER. {headers}',
      { first, second, importField, headers: headersFound(headers) },
    ),
  ),

  coordinates_swapped: unusable(() =>
    t(
      'Latitude and longitude look swapped in the whole file: as given, stores lie at sea or abroad. Give country (such as country=ES) to settle it, or swap the two headers.',
    ),
  ),
} satisfies RefusalEntries;
