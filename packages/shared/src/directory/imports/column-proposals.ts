import { fold } from '../../base/kernel/fold.ts';
import { findingFor } from '../../contracts/catalogue/import-problems-stored.ts';
import type { Finding } from '../../contracts/catalogue/import-problems-stored.ts';
import {
  areWrittenAsPhones,
  filled,
  likenessToNames,
  mostlyFit,
  plausibilityOf,
} from './column-values.ts';
import { LEGAL_NAMES } from './header-names.ts';
import type { Table } from './table.ts';
import { isAboutLeaving } from './user-words.ts';

export const EXTERNAL_ID_HEADER = /^external ?ids?[.:] ?(.+)$/i;

/** Each pair of these is tried as a position, so a sheet of statistics must not offer hundreds. */
const MAX_NUMBER_COLUMNS = 6;

/** A word in a header is enough to suggest these. Too many things have a name or a city. */
const HINTED_FIELDS = [
  'code',
  'phone',
  'formattedAddress',
  'postalCode',
  'radiusMeters',
  'role',
  'active',
  'managerEmail',
];

/** And their values are enough for these. */
const SHAPED_FIELDS = [
  'email',
  'position',
  'managerEmail',
  'regionalManagerEmail',
  'zonalManagerEmail',
];

/** Fields that do another's job. */
const STAND_INS: Partial<Record<string, string[]>> = {
  name: ['firstName'],
  formattedAddress: ['street'],
  position: ['latitude'],
  latitude: ['position'],
  longitude: ['position'],
  repEmail: ['repCode'],
  managerEmail: ['managerCode'],
};

interface Column {
  header: string;
  values: string[];
}

export function unreadColumns(table: Table<string>): Column[] {
  const { headers, columns, sample, matcher } = table;
  const read = new Set([...Object.values(columns), table.sparePhoneColumn, table.areaCodeColumn]);
  const holdsIds = (header: string): boolean =>
    matcher.fields.includes('externalIds') && EXTERNAL_ID_HEADER.test(header);

  return headers.flatMap((header, index) =>
    read.has(index) || holdsIds(header) ? [] : [{ header, values: sample[index] ?? [] }],
  );
}

function isWanted({ columns, mapping, matcher }: Table<string>, field: string): boolean {
  return (
    matcher.fields.includes(field) &&
    !mapping.has(field) &&
    [field, ...(STAND_INS[field] ?? [])].every((one) => columns[one] === undefined)
  );
}

function looksLike({ matcher }: Table<string>, field: string, { header, values }: Column): boolean {
  if (matcher.recognise(header)?.field === field) return filled(values).length > 0;
  if (!mostlyFit(field, values)) return false;
  if (SHAPED_FIELDS.includes(field)) return true;
  if (
    field === 'phone' &&
    !matcher.hints(header).includes('code') &&
    !/fax|ファ|傳真|팩스/i.test(header) &&
    areWrittenAsPhones(values)
  )
    return true;

  // Wards and categories have codes too, which repeat.
  if (field === 'code' && new Set(filled(values)).size < Math.max(values.length, 3)) return false;

  return HINTED_FIELDS.includes(field) && matcher.hints(header).includes(field);
}

function likeliestName({ matcher }: Table<string>, unread: Column[]): Column | undefined {
  const scoreOf = ({ header, values }: Column): number => {
    const hints = matcher.hints(header);

    return (
      (likenessToNames(values) * (hints.includes('name') ? 2 : 1)) /
      (hints.some((field) => field !== 'name') ? 2 : 1)
    );
  };

  return unread
    .filter(({ values }) => mostlyFit('name', values))
    .map((column) => ({ column, score: scoreOf(column) }))
    .toSorted((a, b) => b.score - a.score)[0]?.column;
}

function likeliestAxes(table: Table<string>, unread: Column[]): [string, Column][] {
  const { columns, sample, matcher, country } = table;
  const numbers = unread
    .filter(({ values }) => mostlyFit('latitude', values))
    .slice(0, MAX_NUMBER_COLUMNS);

  const choicesFor = (axis: string): Column[] => {
    const hinted = numbers.filter(({ header }) => matcher.hints(header).includes(axis));
    const index = columns[axis];

    if (index !== undefined) return [{ header: '', values: sample[index] ?? [] }];
    return hinted.length > 0 ? hinted : numbers;
  };

  const [best] = choicesFor('latitude')
    .flatMap((latitude) => choicesFor('longitude').map((longitude) => ({ latitude, longitude })))
    .filter(({ latitude, longitude }) => latitude !== longitude)
    .map((pair) => ({
      pair,
      score: plausibilityOf(pair.latitude.values, pair.longitude.values, country),
    }))
    .toSorted((a, b) => b.score - a.score);

  return best?.score ? Object.entries(best.pair).filter(([axis]) => isWanted(table, axis)) : [];
}

/** For each field that has no column, the header of the unread one that most likely holds it. */
export function proposeColumns(table: Table<string>): Record<string, string> {
  const free = new Set(unreadColumns(table));
  const proposals: Record<string, string> = {};

  function propose(field: string, column: Column | undefined): void {
    if (!column) return;

    proposals[field] = column.header;
    free.delete(column);
  }

  if (isWanted(table, 'latitude') || isWanted(table, 'longitude')) {
    for (const [axis, column] of likeliestAxes(table, [...free])) propose(axis, column);
  }

  for (const field of table.matcher.fields.filter((one) => isWanted(table, one))) {
    propose(
      field,
      free.values().find((column) => looksLike(table, field, column)),
    );
  }

  if (isWanted(table, 'name')) propose('name', likeliestName(table, [...free]));

  return proposals;
}

/** A second column matters if it has a value where the first has none, or may be the better phone or name. */
function rivalFinding(table: Table<string>, { header, values }: Column): Finding[] {
  const importField = table.matcher.recognise(header)?.field ?? '';
  const index = table.columns[importField];
  if (index === undefined || table.mapping.has(importField)) return [];

  const read = table.headers[index] ?? '';
  const isTie = table.matcher.recognise(read)?.rank === table.matcher.recognise(header)?.rank;
  const fillsGap = values.some((text, row) => text && !table.sample[index]?.[row]);

  // "Retailer name" beside "Shop name" is often the shopkeeper's.
  const isOtherName =
    importField === 'name' &&
    table.matcher.hints(header).includes('name') &&
    !LEGAL_NAMES.includes(fold(header)) &&
    likenessToNames(values) > 0.5 &&
    values.some((text, row) => text !== table.sample[index]?.[row]);

  // A tie already has its own warning.
  return !isTie && (fillsGap || isOtherName || importField === 'phone')
    ? [findingFor('column_not_read.rival', { importField, header, read })]
    : [];
}

/** Without this, someone with only a date of leaving would load as active, and could sign in. */
function leaverFindings(table: Table<string>): Finding[] {
  if (!isWanted(table, 'active')) return [];

  return unreadColumns(table)
    .filter(({ header }) => isAboutLeaving(header))
    .map(({ header }) => findingFor('column_not_read.leavers', { header }));
}

/** What to say of the unread columns that look like a field. */
export function unreadFindings(table: Table<string>): Finding[] {
  const isNameHinted = (header: string): boolean => table.matcher.hints(header).includes('name');

  // Any text could be a name, which is worth proposing only when one is needed.
  const likely = Object.entries(proposeColumns(table))
    .filter(([field, header]) => field !== 'name' || isNameHinted(header))
    .map(([importField, header]) =>
      findingFor('column_not_read.looks_like', { importField, header }),
    );

  return [
    ...likely,
    ...leaverFindings(table),
    ...unreadColumns(table).flatMap((column) => rivalFinding(table, column)),
  ];
}
