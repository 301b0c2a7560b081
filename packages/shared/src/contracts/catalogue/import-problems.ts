import { COLUMN_PROBLEMS } from './column-problems.ts';
import { FORMAT_PROBLEMS } from './format-problems.ts';
import { MISREAD_PROBLEMS } from './import-problems-misreads.ts';
import { PLAN_PROBLEMS } from './plan-problems.ts';
import { quotedList, type RivalHeaders } from './refusals/imports.ts';
import type { Entry } from './sentences.ts';

/** The start of a cell's text. */
interface Cell {
  text: string;
}

interface EarlierRow {
  firstRow: number;
}

interface Position {
  latitude: number;
  longitude: number;
}

/** An ISO 3166 code. */
interface Country {
  country: string;
}

interface Axis {
  axis: keyof Position;
}

const countryName = (country: string): string =>
  new Intl.DisplayNames('en', { type: 'region' }).of(country) ?? country;

const asGiven = ({ latitude, longitude }: Position): string => `${latitude}, ${longitude}`;
const mirrored = ({ latitude, longitude }: Position): string => `${longitude}, ${latitude}`;

const looksSwapped = (at: Position, why: string): string =>
  `Latitude and longitude look swapped: ${asGiven(at)} ${why}. Check them, or give country.`;

const FILE_TURNED =
  'Latitude and longitude are swapped in the whole file, and were read the other way round';
const DIGITS_LOST =
  'has lost digits in a spreadsheet. Format the column as text and type it again.';

const FILE_PROBLEMS = {
  encoding_guessed: {
    says: ({ encoding, example }: { encoding: string; example: string }) =>
      `The file does not say how it is encoded. It was read as ${encoding}, which gives ` +
      `"${example}". If that is wrong, give encoding or country.`,
  },
  other_sheets: {
    says: ({ sheet, unread }: { sheet: string; unread: readonly string[] }) =>
      `Only "${sheet}" was read. Give sheet to read ${quotedList(unread)}.`,
  },
  'ambiguous_column.first_read': {
    says: ({ importField, first, second }: RivalHeaders) =>
      `"${first}" and "${second}" could both hold ${importField}. The first was read. Choose with map.${importField}=HEADER.`,
  },
  'coordinates_swapped.file_by_country': {
    says: () => `${FILE_TURNED}: only then are the stores in their country.`,
  },
  'coordinates_swapped.file_by_range': {
    says: () => `${FILE_TURNED}: most of the latitudes are beyond 90.`,
  },
  'coordinates_swapped.if_european': {
    says: ({ country }: { country: string | null }) =>
      `As given, the stores are ${country ? `in ${countryName(country)}` : 'outside Europe'}. ` +
      'If they are European, latitude and longitude are swapped. Give country to settle it.',
  },
  coordinates_coarse: {
    says: () =>
      'No position has over two decimals, so pins may be 500 m off. A spreadsheet saves only the digits that it shows.',
  },
};

const CELL_PROBLEMS = {
  unclosed_quote: {
    says: () => 'A quote (") in this row is not closed, so it takes in the lines after it.',
  },
  too_many_cells: {
    says: (row: { cells: number; headerCells: number; separator: string }) =>
      `The row has ${row.cells} cells and the header has ${row.headerCells}. ` +
      `Put quotes around any value that holds "${row.separator}".`,
  },
  too_long: {
    says: ({ text, maxLength }: Cell & { maxLength: number }) =>
      `"${text}" is over ${maxLength} characters.`,
  },
  text_garbled: { says: ({ text }: Cell) => `"${text}" has garbled letters. Check the encoding.` },
  digits_lost: { says: ({ text }: Cell) => `"${text}" ${DIGITS_LOST}` },
  email_invalid: { says: ({ text }: Cell) => `"${text}" is not an email address.` },
  time_zone_invalid: { says: ({ text }: Cell) => `"${text}" is not a zone such as Europe/Berlin.` },
  'value_invalid.yes_or_no': { says: ({ text }: Cell) => `"${text}" is neither yes nor no.` },
  'phone_invalid.digits_lost': { says: ({ text }: Cell) => `"${text}" ${DIGITS_LOST}` },
  'phone_invalid.in_country': {
    says: ({ text, country }: Cell & Country) =>
      `"${text}" is not a valid phone number in ${country}. If it lacks its area code, give areaCode.`,
  },
  'phone_invalid.no_country': {
    says: ({ text }: Cell) =>
      `"${text}" is not a phone number with a country code. Add that, or give country.`,
  },
  several_phones: {
    says: ({ text, phone }: Cell & { phone: string }) =>
      `"${text}" holds more than one number. The first, ${phone}, was kept.`,
  },
};

const PLACE_PROBLEMS = {
  'coordinates_invalid.missing': { says: ({ axis }: Axis) => `The ${axis} is missing.` },
  'coordinates_invalid.angle': {
    says: ({ text, axis }: Cell & Axis) =>
      `"${text}" is not a ${axis}. Write it in degrees, such as 12.9116 or 12°54'42"N.`,
  },
  'coordinates_invalid.same_axis': { says: ({ axis }: Axis) => `Both coordinates are a ${axis}.` },
  'coordinates_invalid.pair': {
    says: ({ text }: Cell) => `"${text}" is not a position. Write it as 12.9116, 77.6389.`,
  },
  'coordinates_invalid.shape': {
    says: ({ text }: Cell) => `"${text}" is neither a point nor a polygon.`,
  },
  'coordinates_invalid.several_parts': {
    says: ({ text }: Cell) =>
      `"${text}" has several parts, and a store has one. Keep only its own.`,
  },
  'coordinates_invalid.too_many_vertices': {
    says: ({ text, maxVertices }: Cell & { maxVertices: number }) =>
      `"${text}" has over ${maxVertices} vertices. Simplify it.`,
  },
  'coordinates_invalid.not_numbers': {
    says: ({ text }: Cell) => `"${text}" has coordinates that are not numbers.`,
  },
  /** As text, since a cell such as 1e999 is no number that JSON can hold. */
  'coordinates_invalid.range': {
    says: ({ latitude, longitude }: Record<keyof Position, string>) =>
      `${latitude}, ${longitude} is out of range. Give WGS 84 degrees, with their decimal mark.`,
  },
  'coordinates_invalid.vertex_range': { says: () => 'A vertex of the polygon is out of range.' },

  'coordinates_swapped.beyond_90': {
    says: (at: Position) => looksSwapped(at, 'has a latitude beyond 90'),
  },
  'coordinates_swapped.by_other_rows': {
    says: (at: Position) =>
      looksSwapped(at, `lies away from the other rows, and ${mirrored(at)} among them`),
  },
  'coordinates_swapped.abroad': {
    says: (at: Position) => looksSwapped(at, 'lies abroad, and its mirror image at home'),
  },
  'coordinates_swapped.at_sea': {
    says: (at: Position) => looksSwapped(at, 'lies at sea, and its mirror image on land'),
  },
  'coordinates_swapped.put_right': {
    says: (at: Position & Country) =>
      `Latitude and longitude were swapped. Loaded at ${asGiven(at)}, in ${countryName(at.country)}.`,
  },
  outside_country: {
    says: (at: Position & Country) =>
      `${asGiven(at)} is not in ${countryName(at.country)}. Check it.`,
  },
  far_from_other_rows: {
    says: (at: Position) =>
      `${asGiven(at)} is far from every other row. Check its digits and signs.`,
  },
  positions_differ: {
    says: () => 'This differs from the latitude and longitude, which were used.',
  },
  polygon_has_holes: { says: () => 'The fence is the outline, holes included.' },

  'radius_invalid.ambiguous': {
    says: ({ text, asDecimal, asThousands }: Cell & { asDecimal: number; asThousands: string }) =>
      `"${text}" could be ${asDecimal} or ${asThousands} metres. Write it without a mark.`,
  },
  'radius_invalid.range': {
    says: ({ text, maxMeters }: Cell & { maxMeters: number }) =>
      `"${text}" is not a radius from 1 to ${maxMeters} metres.`,
  },

  'coordinates_required.row_without_address': {
    says: () =>
      'The row has no position. Give its latitude and longitude, or load it with no pin (unplaced=true).',
  },
  'coordinates_required.row_without_geocoder': {
    says: () =>
      'The row has no position, and no geocoder is set up (GEOCODER_URL) to find its address. It can be loaded with no pin (unplaced=true).',
  },
  'coordinates_required.too_many_addresses': {
    says: ({ maxRows }: { maxRows: number }) =>
      `The row has no position, and one import geocodes at most ${maxRows} rows. Import it again later.`,
  },
};

const RETAILER_PROBLEMS = {
  'name_required.retailer': { says: () => 'A new retailer needs a name.' },
  code_repeated: {
    says: ({ text, firstRow }: Cell & EarlierRow) =>
      `"${text}" is already the code of row ${firstRow}.`,
  },
  row_repeated: {
    says: ({ firstRow }: EarlierRow) => `This is the same store as row ${firstRow}.`,
  },
  'external_id_taken.row': { says: ({ text }: Cell) => `Another retailer has "${text}".` },
  'value_invalid.external_ids': {
    says: () => 'External ids are short texts by key, such as {"erp":"4711"}.',
  },
  postal_code_lost_zero: {
    says: ({ text, country, digits }: Cell & Country & { digits: number }) =>
      `"${text}" may have lost a leading zero: postal codes in ${countryName(country)} have ${digits} digits.`,
  },
};

const PEOPLE_PROBLEMS = {
  'name_required.user': { says: () => 'A new user needs a name.' },
  'email_required.row': { says: () => 'A user needs an email address of their own.' },
  'email_required.or_code_or_phone': {
    says: () => 'A user needs an email address, an employee code or a phone.',
  },
  'code_taken.row': {
    says: ({ text, name }: Cell & { name: string }) => `"${text}" is already the code of ${name}.`,
  },
  'code_repeated.user': {
    says: ({ text, name, firstRow }: Cell & EarlierRow & { name: string }) =>
      `"${text}" is already the code of ${name}, in row ${firstRow}.`,
  },
  'row_repeated.user': {
    says: ({ firstRow }: EarlierRow) => `This is the same person as row ${firstRow}.`,
  },
  phone_shared: {
    says: ({ phone, names }: { phone: string; names: readonly string[] }) =>
      `${phone} is the phone of ${names.join(' and ')}. Give an employee code to say who is meant.`,
  },
  manager_unknown: {
    says: ({ text }: Cell) => `Nobody has the code "${text}", so this manager was not set.`,
  },
  language_invalid: {
    says: ({ text }: Cell) => `"${text}" is not a language. Give one such as fr, pt-BR or Hindi.`,
  },
  email_repeated: {
    says: ({ email, firstRow }: EarlierRow & { email: string }) =>
      `${email} is already in row ${firstRow}.`,
  },
  'value_invalid.role': {
    says: ({ text, roles }: Cell & { roles: readonly string[] }) =>
      `"${text}" is not a role. Choose from: ${roles.join(', ')}.`,
  },
  'self_lockout.row': { says: () => 'You cannot deactivate or demote yourself.' },
  'value_required.area': { says: () => 'Give a zone and a region.' },
  region_repeated: {
    says: ({ firstRow }: EarlierRow) => `This zone and region are already in row ${firstRow}.`,
  },
};

/**
 * What an import says about a row, or about a file that it still loads. These reasons are stored,
 * so none is ever renamed or loses a parameter. None is also a refusal's: a row may carry either.
 */
export const IMPORT_PROBLEMS = {
  ...FILE_PROBLEMS,
  ...COLUMN_PROBLEMS,
  ...FORMAT_PROBLEMS,
  ...CELL_PROBLEMS,
  ...PLACE_PROBLEMS,
  ...RETAILER_PROBLEMS,
  ...PEOPLE_PROBLEMS,
  ...MISREAD_PROBLEMS,
  ...PLAN_PROBLEMS,
} satisfies Record<string, Entry>;

export type ImportProblems = typeof IMPORT_PROBLEMS;
export type ImportProblemReason = keyof ImportProblems;
