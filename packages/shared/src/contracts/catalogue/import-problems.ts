import { t } from '../words.ts';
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
  t('Latitude and longitude look swapped: {at} {why}. Check them, or give country.', {
    at: asGiven(at),
    why,
  });

const FILE_TURNED =
  'Latitude and longitude are swapped in the whole file, and were read the other way round';
const DIGITS_LOST =
  'has lost digits in a spreadsheet. Format the column as text and type it again.';

const FILE_PROBLEMS = {
  encoding_guessed: {
    says: ({ encoding, example }: { encoding: string; example: string }) =>
      t(
        'The file does not say how it is encoded. It was read as {encoding}, which gives "{example}". If that is wrong, give encoding or country.',
        { encoding, example },
      ),
  },
  other_sheets: {
    says: ({ sheet, unread }: { sheet: string; unread: readonly string[] }) =>
      t('Only "{sheet}" was read. Give sheet to read {unread}.', {
        sheet,
        unread: quotedList(unread),
      }),
  },
  'ambiguous_column.first_read': {
    says: ({ importField, first, second }: RivalHeaders) =>
      t(
        '"{first}" and "{second}" could both hold {importField}. The first was read. Choose with map.{importField}=HEADER.',
        { first, second, importField },
      ),
  },
  'coordinates_swapped.file_by_country': {
    says: () =>
      t('{fileTurned}: only then are the stores in their country.', { fileTurned: FILE_TURNED }),
  },
  'coordinates_swapped.file_by_range': {
    says: () =>
      t('{fileTurned}: most of the latitudes are beyond 90.', { fileTurned: FILE_TURNED }),
  },
  'coordinates_swapped.if_european': {
    says: ({ country }: { country: string | null }) =>
      t(
        'As given, the stores are {value}. If they are European, latitude and longitude are swapped. Give country to settle it.',
        {
          value: country
            ? t('in {country}', { country: countryName(country) })
            : t('outside Europe'),
        },
      ),
  },
  coordinates_coarse: {
    says: () =>
      t(
        'No position has over two decimals, so pins may be 500 m off. A spreadsheet saves only the digits that it shows.',
      ),
  },
};

const CELL_PROBLEMS = {
  unclosed_quote: {
    says: () => t('A quote (") in this row is not closed, so it takes in the lines after it.'),
  },
  too_many_cells: {
    says: (row: { cells: number; headerCells: number; separator: string }) =>
      t(
        'The row has {cells} cells and the header has {headerCells}. Put quotes around any value that holds "{separator}".',
        { cells: row.cells, headerCells: row.headerCells, separator: row.separator },
      ),
  },
  too_long: {
    says: ({ text, maxLength }: Cell & { maxLength: number }) =>
      t('"{text}" is over {maxLength} characters.', { text, maxLength }),
  },
  text_garbled: {
    says: ({ text }: Cell) => t('"{text}" has garbled letters. Check the encoding.', { text }),
  },
  digits_lost: { says: ({ text }: Cell) => `"${text}" ${DIGITS_LOST}` },
  email_invalid: { says: ({ text }: Cell) => t('"{text}" is not an email address.', { text }) },
  time_zone_invalid: {
    says: ({ text }: Cell) => t('"{text}" is not a zone such as Europe/Berlin.', { text }),
  },
  'value_invalid.yes_or_no': {
    says: ({ text }: Cell) => t('"{text}" is neither yes nor no.', { text }),
  },
  'phone_invalid.digits_lost': { says: ({ text }: Cell) => `"${text}" ${DIGITS_LOST}` },
  'phone_invalid.in_country': {
    says: ({ text, country }: Cell & Country) =>
      t(
        '"{text}" is not a valid phone number in {country}. If it lacks its area code, give areaCode.',
        { text, country },
      ),
  },
  'phone_invalid.no_country': {
    says: ({ text }: Cell) =>
      t('"{text}" is not a phone number with a country code. Add that, or give country.', { text }),
  },
  several_phones: {
    says: ({ text, phone }: Cell & { phone: string }) =>
      t('"{text}" holds more than one number. The first, {phone}, was kept.', { text, phone }),
  },
};

const PLACE_PROBLEMS = {
  'coordinates_invalid.missing': {
    says: ({ axis }: Axis) => t('The {axis} is missing.', { axis }),
  },
  'coordinates_invalid.angle': {
    says: ({ text, axis }: Cell & Axis) =>
      t('"{text}" is not a {axis}. Write it in degrees, such as 12.9116 or 12°54\'42"N.', {
        text,
        axis,
      }),
  },
  'coordinates_invalid.same_axis': {
    says: ({ axis }: Axis) => t('Both coordinates are a {axis}.', { axis }),
  },
  'coordinates_invalid.pair': {
    says: ({ text }: Cell) =>
      t('"{text}" is not a position. Write it as 12.9116, 77.6389.', { text }),
  },
  'coordinates_invalid.shape': {
    says: ({ text }: Cell) => t('"{text}" is neither a point nor a polygon.', { text }),
  },
  'coordinates_invalid.several_parts': {
    says: ({ text }: Cell) =>
      t('"{text}" has several parts, and a store has one. Keep only its own.', { text }),
  },
  'coordinates_invalid.too_many_vertices': {
    says: ({ text, maxVertices }: Cell & { maxVertices: number }) =>
      t('"{text}" has over {maxVertices} vertices. Simplify it.', { text, maxVertices }),
  },
  'coordinates_invalid.not_numbers': {
    says: ({ text }: Cell) => t('"{text}" has coordinates that are not numbers.', { text }),
  },
  /** As text, since a cell such as 1e999 is no number that JSON can hold. */
  'coordinates_invalid.range': {
    says: ({ latitude, longitude }: Record<keyof Position, string>) =>
      t('{latitude}, {longitude} is out of range. Give WGS 84 degrees, with their decimal mark.', {
        latitude,
        longitude,
      }),
  },
  'coordinates_invalid.vertex_range': { says: () => t('A vertex of the polygon is out of range.') },

  'coordinates_swapped.beyond_90': {
    says: (at: Position) => looksSwapped(at, t('has a latitude beyond 90')),
  },
  'coordinates_swapped.by_other_rows': {
    says: (at: Position) =>
      looksSwapped(
        at,
        t('lies away from the other rows, and {at} among them', { at: mirrored(at) }),
      ),
  },
  'coordinates_swapped.abroad': {
    says: (at: Position) => looksSwapped(at, t('lies abroad, and its mirror image at home')),
  },
  'coordinates_swapped.at_sea': {
    says: (at: Position) => looksSwapped(at, t('lies at sea, and its mirror image on land')),
  },
  'coordinates_swapped.put_right': {
    says: (at: Position & Country) =>
      t('Latitude and longitude were swapped. Loaded at {at}, in {country}.', {
        at: asGiven(at),
        country: countryName(at.country),
      }),
  },
  outside_country: {
    says: (at: Position & Country) =>
      t('{at} is not in {country}. Check it.', {
        at: asGiven(at),
        country: countryName(at.country),
      }),
  },
  far_from_other_rows: {
    says: (at: Position) =>
      t('{at} is far from every other row. Check its digits and signs.', { at: asGiven(at) }),
  },
  positions_differ: {
    says: () => t('This differs from the latitude and longitude, which were used.'),
  },
  polygon_has_holes: { says: () => t('The fence is the outline, holes included.') },

  'radius_invalid.ambiguous': {
    says: ({ text, asDecimal, asThousands }: Cell & { asDecimal: number; asThousands: string }) =>
      t('"{text}" could be {asDecimal} or {asThousands} metres. Write it without a mark.', {
        text,
        asDecimal,
        asThousands,
      }),
  },
  'radius_invalid.range': {
    says: ({ text, maxMeters }: Cell & { maxMeters: number }) =>
      t('"{text}" is not a radius from 1 to {maxMeters} metres.', { text, maxMeters }),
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
      t(
        'The row has no position, and one import geocodes at most {maxRows} rows. Import it again later.',
        { maxRows },
      ),
  },
};

const RETAILER_PROBLEMS = {
  'name_required.retailer': { says: () => t('A new retailer needs a name.') },
  code_repeated: {
    says: ({ text, firstRow }: Cell & EarlierRow) =>
      t('"{text}" is already the code of row {firstRow}.', { text, firstRow }),
  },
  row_repeated: {
    says: ({ firstRow }: EarlierRow) =>
      t('This is the same store as row {firstRow}.', { firstRow }),
  },
  'external_id_taken.row': {
    says: ({ text }: Cell) => t('Another retailer has "{text}".', { text }),
  },
  'value_invalid.external_ids': {
    says: () => t('External ids are short texts by key, such as {"erp":"4711"}.'),
  },
  postal_code_lost_zero: {
    says: ({ text, country, digits }: Cell & Country & { digits: number }) =>
      t('"{text}" may have lost a leading zero: postal codes in {country} have {digits} digits.', {
        text,
        country: countryName(country),
        digits,
      }),
  },
};

const PEOPLE_PROBLEMS = {
  'name_required.user': { says: () => t('A new user needs a name.') },
  'email_required.row': { says: () => t('A user needs an email address of their own.') },
  'email_required.or_code_or_phone': {
    says: () => t('A user needs an email address, an employee code or a phone.'),
  },
  'code_taken.row': {
    says: ({ text, name }: Cell & { name: string }) =>
      t('"{text}" is already the code of {name}.', { text, name }),
  },
  'code_repeated.user': {
    says: ({ text, name, firstRow }: Cell & EarlierRow & { name: string }) =>
      t('"{text}" is already the code of {name}, in row {firstRow}.', { text, name, firstRow }),
  },
  'row_repeated.user': {
    says: ({ firstRow }: EarlierRow) =>
      t('This is the same person as row {firstRow}.', { firstRow }),
  },
  phone_shared: {
    says: ({ phone, names }: { phone: string; names: readonly string[] }) =>
      t('{phone} is the phone of {names}. Give an employee code to say who is meant.', {
        phone,
        names: names.join(' and '),
      }),
  },
  manager_unknown: {
    says: ({ text }: Cell) =>
      t('Nobody has the code "{text}", so this manager was not set.', { text }),
  },
  language_invalid: {
    says: ({ text }: Cell) =>
      t('"{text}" is not a language. Give one such as fr, pt-BR or Hindi.', { text }),
  },
  email_repeated: {
    says: ({ email, firstRow }: EarlierRow & { email: string }) =>
      t('{email} is already in row {firstRow}.', { email, firstRow }),
  },
  'value_invalid.role': {
    says: ({ text, roles }: Cell & { roles: readonly string[] }) =>
      t('"{text}" is not a role. Choose from: {roles}.', { text, roles: roles.join(', ') }),
  },
  'self_lockout.row': { says: () => t('You cannot deactivate or demote yourself.') },
  'value_required.area': { says: () => t('Give a zone and a region.') },
  region_repeated: {
    says: ({ firstRow }: EarlierRow) =>
      t('This zone and region are already in row {firstRow}.', { firstRow }),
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
