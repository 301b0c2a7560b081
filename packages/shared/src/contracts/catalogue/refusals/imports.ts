import type { RefusalEntries, RefusalEntry } from './entry.ts';

/** Why some vertices make no fence. */
export type PolygonFault = keyof typeof POLYGON_FAULTS;

const POLYGON_FAULTS = {
  too_few_vertices: 'needs at least three distinct vertices',
  circles_pole: 'circles a pole',
  no_area: 'has all its vertices on one line',
  crosses_itself: 'crosses itself',
};

export type OtherFormat = keyof typeof OTHER_FORMATS;

const OTHER_FORMATS = {
  xls: 'an Excel 97-2003 workbook, or one with a password',
  gzip: 'a gzip archive',
  pdf: 'a PDF',
  picture: 'a picture',
  markup: 'XML that is neither KML nor a spreadsheet',
  web_archive: 'a web archive (MHTML)',
  binary: 'not a text file',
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

const grouped = (count: number): string => count.toLocaleString('en');

const headersFound = (headers: readonly string[]): string =>
  `The headers found are: ${quotedList(headers.map((header) => header.slice(0, 60)))}.`;

function likelyAndFound({ headers, proposals = {} }: MissingColumns): string {
  const likely = Object.entries(proposals).map(([field, header]) => `map.${field}="${header}"`);

  return likely.length > 0
    ? `Going by the values, try ${likely.join(' ')}. ${headersFound(headers)}`
    : headersFound(headers);
}

const LOAD_UNPLACED = 'The stores can also be loaded with no pin (unplaced=true).';

const NO_POSITION =
  'No column holds latitude. Name it with map.latitude=HEADER and map.longitude, or both in one with map.position.';

/** The file arrived, and none of it was loaded. */
function unusable<Says extends RefusalEntry['says']>(says: Says): { status: 422; says: Says } {
  return { status: 422, says };
}

export const IMPORT_REFUSALS = {
  polygon_invalid: {
    status: 422,
    says: ({ fault }: { fault: PolygonFault }) => `The polygon ${POLYGON_FAULTS[fault]}.`,
  },
  import_id_taken: {
    status: 409,
    says: () => 'An earlier import has this importId. Make a new UUID for each call.',
  },
  'invalid_request.import_country': {
    status: 400,
    says: ({ field }: { field: 'country' }) => `${field} is not a country. Give a code such as FR.`,
  },

  empty_file: unusable(() => 'The file is empty.'),
  'empty_file.no_features': unusable(() => 'This JSON holds no records or GeoJSON features.'),

  unsupported_format: unusable(
    ({ format }: { format: OtherFormat }) =>
      `This is ${OTHER_FORMATS[format]}. Save it as XLSX or CSV.`,
  ),
  'unsupported_format.zip': unusable(
    () =>
      'This is a zip archive, an XLSB or Numbers file, or an ODS with a password. Save the list as XLSX or CSV.',
  ),
  'unsupported_format.reference_system': unusable(
    ({ system }: { system: string }) =>
      `The file is in another reference system: ${system}. Export it as WGS 84 (EPSG:4326).`,
  ),

  'unreadable_file.workbook': unusable(
    ({ cause }: { cause: string }) =>
      `The workbook is damaged or cut short (${cause}). Open it and save it again.`,
  ),
  'unreadable_file.row': unusable(
    ({ row, maxKilobytes }: { row: number; maxKilobytes: number }) =>
      `Row ${row} opens a quote (") that it does not close, or is longer than ${maxKilobytes} KB. Mend that row.`,
  ),
  'unreadable_file.json': unusable(() => 'The file is not valid JSON, or is cut short.'),
  'unreadable_file.feature': unusable(
    ({ feature }: { feature: number }) => `Feature ${feature} is not valid JSON, or is cut short.`,
  ),
  'unreadable_file.depth': unusable(
    ({ maxDepth }: { maxDepth: number }) => `The JSON nests over ${maxDepth} deep.`,
  ),

  'file_too_large.rows': unusable(
    ({ maxRows }: { maxRows: number }) => `The file has over ${grouped(maxRows)} rows. Split it.`,
  ),
  'file_too_large.columns': unusable(
    ({ maxColumns }: { maxColumns: number }) => `The file has over ${maxColumns} columns.`,
  ),
  'file_too_large.unzipped': unusable(
    ({ maxMegabytes }: { maxMegabytes: number }) =>
      `The workbook unzips to more than ${maxMegabytes} MB. Save the sheet as CSV.`,
  ),
  'file_too_large.cells': unusable(
    ({ maxCells }: { maxCells: number }) =>
      `The workbook spans more than ${grouped(maxCells)} cells. Save the sheet as CSV.`,
  ),
  'file_too_large.feature': unusable(
    ({ maxMegabytes }: { maxMegabytes: number }) =>
      `One feature is over ${maxMegabytes} MB. Simplify its shape.`,
  ),

  unknown_encoding: unusable(
    ({ encoding }: { encoding: string }) =>
      `"${encoding}" is not an encoding. Give one such as utf-8, windows-1252 or cp949.`,
  ),
  unknown_sheet: unusable(
    ({ sheet, sheets }: { sheet: string; sheets: readonly string[] }) =>
      `There is no sheet "${sheet}". Found: ${quotedList(sheets)}.`,
  ),

  missing_column: unusable(
    ({ importField, ...found }: MissingColumns & { importField: string }) =>
      `No column holds ${importField}. Name it with map.${importField}=HEADER. ${likelyAndFound(found)}`,
  ),
  'missing_column.several': unusable(
    ({
      importFields,
      ...found
    }: MissingColumns & { importField: string; importFields: readonly string[] }) =>
      `No column holds ${importFields.join(', ')}. Name each with map.FIELD=HEADER. ${likelyAndFound(found)}`,
  ),
  'missing_column.position': unusable(
    (found: MissingColumns) => `${NO_POSITION} ${LOAD_UNPLACED} ${likelyAndFound(found)}`,
  ),
  'missing_column.position_or_geocoder': unusable(
    (found: MissingColumns) =>
      `${NO_POSITION} Addresses alone need a geocoder (GEOCODER_URL). ${LOAD_UNPLACED} ${likelyAndFound(found)}`,
  ),
  'missing_column.mapped': unusable(
    ({ importField, header, headers }: Headers & { importField: string; header: string }) =>
      `map.${importField} names no column: "${header}". ${headersFound(headers)}`,
  ),
  ambiguous_column: unusable(
    ({ importField, first, second, headers }: Headers & RivalHeaders) =>
      `"${first}" and "${second}" could both hold ${importField}. Choose with map.${importField}=HEADER. ${headersFound(headers)}`,
  ),

  coordinates_swapped: unusable(
    () =>
      'Latitude and longitude look swapped in the whole file: as given, stores lie at sea or ' +
      'abroad. Give country (such as country=ES) to settle it, or swap the two headers.',
  ),
} satisfies RefusalEntries;
