import { fold } from '../../base/kernel/fold.ts';
import { refusalFor } from '../../base/kernel/result.ts';
import { findingFor } from '../../contracts/catalogue/import-problems-stored.ts';
import { tidy } from './cells.ts';
import { columnFault, warnOfFile } from './column-faults.ts';
import { unreadColumns } from './column-proposals.ts';
import { filled, fitsField, likenessToNames } from './column-values.ts';
import { AREA_CODE, BARE_NUMBER, LEGAL_NAMES, VAGUE_HEADERS } from './header-names.ts';
import type { Table } from './table.ts';

/** Reading the wrong one of two such columns would load the wrong record, or in the wrong place. */
const DECISIVE_FIELDS = ['code', 'name', 'latitude', 'longitude', 'position', 'email'];

/** A header with one of these names a person or a place, and not the store. */
const NOT_THE_STORE =
  /contact|contat|owner|propri|propie|titular|respons|gerant|dirigeant|represent|referente/;

function indexOfHeader(headers: string[], wanted: string): number {
  const exact = headers.indexOf(tidy(wanted));
  const folded = fold(wanted);

  return exact >= 0 || !folded ? exact : headers.findIndex((header) => fold(header) === folded);
}

function mayHold(field: string, values: string[] | undefined): boolean {
  return filled(values).some((text) => fitsField(field, text));
}

function forgiveSlips<Field extends string>(table: Table<Field>): void {
  const { headers, columns, mapping, matcher } = table;

  for (const { header, values } of unreadColumns(table)) {
    const field = matcher.recognise(header) ? undefined : matcher.misspelt(header);
    if (!field || mapping.has(field) || columns[field] !== undefined) continue;
    if (!mayHold(field, values)) continue;

    columns[field] = headers.indexOf(header);
    warnOfFile(table, findingFor('column_guessed', { importField: field, header }));
  }
}

/** Columns that are no field by themselves, and complete the phone or the street. */
function assignCompanions(table: Table<string>): void {
  const { headers, columns, mapping, matcher } = table;
  const unread = unreadColumns(table).map(({ header }) => header);
  const areaCode = unread.find((header) => AREA_CODE.includes(fold(header)));

  if (areaCode && columns['phone'] !== undefined) table.areaCodeColumn = headers.indexOf(areaCode);

  // Anywhere else, "Nº" counts the rows.
  const street = columns['formattedAddress'] ?? columns['street'];
  const next = headers[(street ?? Number.NaN) + 1] ?? '';
  const isWanted = matcher.fields.includes('houseNumber') && !mapping.has('houseNumber');

  if (isWanted && unread.includes(next) && BARE_NUMBER.test(next)) {
    columns['houseNumber'] ??= headers.indexOf(next);
  }
}

/** The company's name is not taken unasked where another column may hold the shop's own. */
function refuseLegalName(table: Table<string>): void {
  const { headers, columns, mapping, matcher } = table;
  const first = headers[columns['name'] ?? -1] ?? '';
  if (mapping.has('name') || !LEGAL_NAMES.includes(fold(first))) return;

  const rival = unreadColumns(table).find(
    ({ header, values }) =>
      new Set(matcher.hints(header)).values().toArray().join() === 'name' &&
      !NOT_THE_STORE.test(fold(header)) &&
      likenessToNames(values) > 0.5,
  );
  if (!rival) return;

  throw columnFault(
    table,
    refusalFor('ambiguous_column', { importField: 'name', first, second: rival.header, headers }),
  );
}

/** Fills `table.columns`: from the mapping, then known headers, then misspelt ones. */
export function assignColumns<Field extends string>(table: Table<Field>): void {
  const { headers, columns, mapping, matcher, sample } = table;
  const wanted = [...mapping].filter(([, header]) => header.trim() !== '');
  const taken = new Map(wanted.map(([field, header]) => [indexOfHeader(headers, header), field]));

  const candidates = headers
    .flatMap((header, index) => {
      const match = matcher.recognise(header);
      const isVague = match && VAGUE_HEADERS[match.field]?.includes(fold(header));
      if (isVague && !mayHold(match.field, sample[index])) return [];

      // A list without names borrows another column for them, which keeps its own meaning too.
      const isFree = (taken.get(index) ?? 'name') === 'name';

      return match && isFree && !mapping.has(match.field) ? [{ ...match, index }] : [];
    })
    .toSorted((a, b) => a.rank - b.rank);
  const byField = Map.groupBy(candidates, ({ field }) => field);

  for (const [field, [best]] of byField) columns[field] = best?.index;

  for (const [field, header] of wanted) {
    const index = indexOfHeader(headers, header);
    if (index < 0) {
      throw columnFault(
        table,
        refusalFor('missing_column.mapped', { importField: field, header, headers }),
      );
    }
    columns[field] = index;
  }

  for (const [field, [best, next]] of byField) {
    if (!best || best.rank !== next?.rank) continue;

    const [first = '', second = ''] = [headers[best.index], headers[next.index]];
    const rivals = { importField: field, first, second };

    if (DECISIVE_FIELDS.includes(field)) {
      throw columnFault(table, refusalFor('ambiguous_column', { ...rivals, headers }));
    }
    warnOfFile(table, findingFor('ambiguous_column.first_read', rivals));
  }

  const [first, spare] = candidates.filter(({ field }) => field === 'phone');
  if (spare && spare.rank !== first?.rank && mayHold('phone', sample[spare.index])) {
    table.sparePhoneColumn = spare.index;
  }

  assignCompanions(table);
  forgiveSlips(table);
  refuseLegalName(table);
}
