import { Check } from 'typebox/value';
import { foldedWords } from '../../base/kernel/fold.ts';
import { unique } from '../../base/kernel/lists.ts';
import type { CountryCode } from '../../base/kernel/phone.ts';
import { findingFor } from '../../contracts/catalogue/import-problems-stored.ts';
import type { Point } from '../../contracts/geofence.ts';
import {
  forEachRetailerText,
  MAX_RETAILER_CODE_LENGTH,
  MAX_RETAILER_NAME_LENGTH,
  RETAILER_TEXTS,
  type RetailerTextName,
} from '../../contracts/retailer-fields.ts';
import { RetailerPatch } from '../../contracts/retailers.ts';
import type { RetailerEdit } from '../retailers/values.ts';
import { excerpt, NO_NAME, SCIENTIFIC_NOTATION } from './cells.ts';
import { EXTERNAL_ID_HEADER } from './column-proposals.ts';
import { isInRange, mirrored } from './coordinates.ts';
import { countriesAround, parseCountry } from './countries.ts';
import type { FileGeography, Placed } from './file-geography.ts';
import type { DiallingArea, PhoneReader } from './phones.ts';
import {
  readPlace,
  readRadius,
  type RetailerField,
  type RetailerReader,
} from './retailer-place.ts';
import { type Doubt, judgePosition } from './swaps.ts';

/** The length of a postal code in countries where one can start with a zero. */
const POSTAL_CODE_DIGITS = new Map(
  Object.entries({
    4: 'AU NO NZ ZA',
    5: 'DE ES FI FR IT KR MX MY SK TR UA US',
    6: 'RO SG',
    7: 'JP',
    8: 'BR',
  }).flatMap(([digits, countries]) => countries.split(' ').map((code) => [code, Number(digits)])),
);

/** Chinese and Japanese addresses run their parts together. */
const HAN = /^\p{sc=Han}/u;

/** What one row says, before it is compared with the directory. */
export interface RetailerDraft {
  row: RetailerReader;
  details: RetailerEdit;
  pin?: Point;
  outline?: Point[] | null;
  radiusMeters?: number | null;
  /** The column that a problem with the position names. */
  placeField: RetailerField;
  /** Not a problem yet: a position that is already stored is not refused for looking odd. */
  doubt?: Doubt;
  country?: CountryCode;
}

function statedCountry(row: RetailerReader, area: DiallingArea): CountryCode | undefined {
  const text = row.value('country');

  return (text ? parseCountry(text) : undefined) ?? area.country;
}

/** The row's position for the first pass over the file, if it has one. */
export function placedOf(
  row: RetailerReader,
  area: DiallingArea,
  homeCountry?: CountryCode,
): Placed | undefined {
  const country = statedCountry(row, area);
  const { pin, outline } = readPlace(row, country ?? homeCountry);
  const point = pin ?? outline?.[0];

  return point && !row.isRefused ? { point, country, rowNumber: row.number } : undefined;
}

/** Near a border, only a country that something else points to. */
function countryAt(
  point: Point | undefined,
  { homeCountry, mainCountry }: FileGeography,
): CountryCode | undefined {
  const around = point && isInRange(point) ? countriesAround(point) : [];
  if (around.length <= 1) return around[0] ?? mainCountry ?? homeCountry;

  return [mainCountry, homeCountry].find((country) => country && around.includes(country));
}

function readName(row: RetailerReader): string | undefined {
  const name = row.text('name', MAX_RETAILER_NAME_LENGTH);

  return name && !NO_NAME.test(name) ? name : undefined;
}

function readAddress(row: RetailerReader): string | null | undefined {
  const { maxLength } = RETAILER_TEXTS.formattedAddress;
  const [whole, street] = [row.text('formattedAddress', maxLength), row.text('street', maxLength)];
  if (whole === undefined && street === undefined) return undefined;

  const [first, second] = [whole ?? street, row.value('street2')];
  if (!first && !second) return null;

  const mentions = (text: string, part: string): boolean =>
    ` ${foldedWords(text).join(' ')} `.includes(` ${foldedWords(part).join(' ')} `);

  const number = row.value('houseNumber');
  const start = first && number && !mentions(first, number) ? `${first} ${number}` : first;
  const line = [start, second && !mentions(first ?? '', second) && second]
    .filter(Boolean)
    .join(', ');

  // A street may be named after its town, so only the rest of the line can already hold that.
  const afterStreet = line.replace(/^[^,\n]*/, '');
  const places = [row.value('city'), row.value('state')].filter(
    (part) => part && !mentions(afterStreet, part) && !(HAN.test(part) && line.includes(part)),
  );

  return [line, ...unique(places)].join(', ').slice(0, maxLength).toWellFormed();
}

function readIdentifier(
  row: RetailerReader,
  field: 'code' | 'postalCode',
  maxLength: number,
): string | null | undefined {
  const text = row.text(field, maxLength);
  if (!text || !SCIENTIFIC_NOTATION.test(text)) return text;

  const finding = findingFor('digits_lost', { text: excerpt(text) });
  row.addProblem(field === 'code' ? 'error' : 'warning', field, finding);

  return undefined;
}

function readPostalCode(row: RetailerReader, country?: CountryCode): string | null | undefined {
  const cell = readIdentifier(row, 'postalCode', RETAILER_TEXTS.postalCode.maxLength);
  // A column of numbers with gaps in it leaves pandas as floats: 72756.0.
  const text = cell && cell.replace(/^(\d+)\.0$/, '$1');
  const digits = POSTAL_CODE_DIGITS.get(country ?? '') ?? 0;

  if (
    country &&
    text &&
    /^[1-9]\d{2,}$/.test(text) &&
    text.length < digits &&
    text.length >= digits - 2
  ) {
    row.warn('postalCode', 'postal_code_lost_zero', { text, country, digits });
  }

  return text;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}

/** From one column of JSON, as in an export, and from a column for each key: `externalIds.erp`. */
function readExternalIds(row: RetailerReader): RetailerEdit['externalIds'] {
  const text = row.value('externalIds');
  const json = text ? parseJson(text) : {};

  const columns = row.table.headers.flatMap((header, index) => {
    const key = EXTERNAL_ID_HEADER.exec(header)?.[1];
    const id = key && row.usableCellAt(index);

    return key && id !== undefined ? [[key, id] as const] : [];
  });
  if (!text && columns.length === 0) return undefined;

  const patch = {
    externalIds: typeof json === 'object' &&
      json !== null && { ...json, ...Object.fromEntries(columns) },
  };
  const isStorable = !/\\u(0000|d[89a-f])/i.test(JSON.stringify(patch));
  if (isStorable && Check(RetailerPatch, patch)) return patch.externalIds;

  return row.refuse('externalIds', 'value_invalid.external_ids');
}

function readTexts(
  row: RetailerReader,
  area: DiallingArea,
  readStaffPhone: PhoneReader,
): Pick<RetailerEdit, RetailerTextName> {
  return forEachRetailerText((name, { kind, maxLength, about }) => {
    if (name === 'formattedAddress') return readAddress(row);
    if (name === 'postalCode') return readPostalCode(row, area.country);
    if (kind === 'phone')
      return row.phone(name, area, about === 'store' ? undefined : readStaffPhone);

    return kind === 'email' ? row.email(name) : row.text(name, maxLength);
  });
}

export function readRetailerRow(
  row: RetailerReader,
  geography: FileGeography,
  area: DiallingArea,
  readStaffPhone: PhoneReader,
): RetailerDraft {
  const stated = statedCountry(row, area);
  const {
    pin: writtenPin,
    outline: writtenOutline,
    field,
  } = readPlace(row, stated ?? geography.homeCountry);
  const point = writtenPin ?? writtenOutline?.[0];

  const verdict =
    point && !row.isRefused ? judgePosition(geography, { point, country: stated }) : undefined;
  const turn = (at: Point): Point => (verdict?.swaps ? mirrored(at) : at);
  const country = stated ?? countryAt(point && turn(point), geography);
  const dialling = { ...area, country };

  return {
    row,
    pin: writtenPin && turn(writtenPin),
    outline: writtenOutline && writtenOutline.map(turn),
    radiusMeters: readRadius(row),
    placeField: field,
    doubt: verdict?.doubt,
    country,
    details: {
      code:
        (row.value('code') && readIdentifier(row, 'code', MAX_RETAILER_CODE_LENGTH)) ?? undefined,
      name: readName(row),
      ...readTexts(row, dialling, readStaffPhone),
      timeZone: row.timeZone('timeZone'),
      language: row.language('language'),
      externalIds: readExternalIds(row),
      geocoded: row.flag('geocoded'),
    },
  };
}
