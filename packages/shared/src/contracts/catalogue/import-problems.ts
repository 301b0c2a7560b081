import { t } from '../words.ts';
import { COLUMN_PROBLEMS } from './column-problems.ts';
import { FORMAT_PROBLEMS } from './format-problems.ts';
import { MISREAD_PROBLEMS } from './import-problems-misreads.ts';
import { type Country, countryName, PLACE_PROBLEMS } from './place-problems.ts';
import { PLAN_PROBLEMS } from './plan-problems.ts';
import { quotedList, type RivalHeaders } from './refusals/imports.ts';
import type { Entry } from './sentences.ts';
import { chained } from './units.ts';

/** The start of a cell's text. */
interface Cell {
  text: string;
}

interface EarlierRow {
  firstRow: number;
}

const digitsLost = ({ text }: Cell): string =>
  t('"{text}" has lost digits in a spreadsheet. Format the column as text and type it again.', {
    text,
  });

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
      t(
        'Latitude and longitude are swapped in the whole file, and were read the other way round: only then are the stores in their country.',
      ),
  },
  'coordinates_swapped.file_by_range': {
    says: () =>
      t(
        'Latitude and longitude are swapped in the whole file, and were read the other way round: most of the latitudes are beyond 90.',
      ),
  },
  'coordinates_swapped.if_european': {
    says: ({ country }: { country: string | null }) =>
      country
        ? t(
            'As given, the stores are in {country}. If they are European, latitude and longitude are swapped. Give country to settle it.',
            { country: countryName(country) },
          )
        : t(
            'As given, the stores are outside Europe. If they are European, latitude and longitude are swapped. Give country to settle it.',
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
  digits_lost: { says: digitsLost },
  email_invalid: { says: ({ text }: Cell) => t('"{text}" is not an email address.', { text }) },
  time_zone_invalid: {
    says: ({ text }: Cell) => t('"{text}" is not a zone such as Europe/Berlin.', { text }),
  },
  'value_invalid.yes_or_no': {
    says: ({ text }: Cell) => t('"{text}" is neither yes nor no.', { text }),
  },
  'phone_invalid.digits_lost': { says: digitsLost },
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
        names: chained(names, 'and'),
      }),
  },
  rep_unknown: {
    says: ({ text }: Cell) => t('Nobody has the code "{text}", so this rep was not set.', { text }),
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
