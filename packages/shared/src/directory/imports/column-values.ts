import type { CountryCode } from '../../base/kernel/phone.ts';
import { PLACEHOLDER } from './cells.ts';
import { isInRange } from './coordinates.ts';
import { countriesAround } from './countries.ts';
import { parseFlag, parseRole } from './user-words.ts';

/** Real lists have a few odd cells in every column. */
const USUAL_SHARE = 0.7;

const DEGREES = /^[-+−]?\d{1,3}([.,]\d{3,}|°.+)$/;
const POSITION =
  /^(POINT|POLYGON)\b|^\(?-?\d{1,3}[.,]\d{3,}°?[NS]?[,; ]+-?\d{1,3}[.,]\d{3,}|^https?:\S*(maps|goo\.gl)|^[2-9CFGHJMPQRVWX]{8}\+\w{2,3}$/i;
const DATE = /^(\d{4}[-/.]\d\d?[-/.]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4})\b|^(19|20)\d\d[01]\d[0-3]\d$/;

const isEmail = (text: string): boolean => /^[^\s@]+@[^\s@]+\.\w+$/.test(text);
const isWords = (text: string): boolean =>
  /\p{L}[\p{L}\p{M}]/u.test(text) && !/@|^https?:|^www\./i.test(text) && !POSITION.test(text);
const isDegrees = (text: string): boolean => DEGREES.test(text);

const isPhone = (text: string): boolean =>
  /^\+?\(?\d[\d ()-]{6,18}\d($|\s*[/,;#~]|\s*(ext|ramal))/i.test(text) && !DATE.test(text);

/** What a value of each field looks like. A field that is not here may hold anything. */
const SHAPES: Partial<Record<string, (text: string) => boolean>> = {
  name: isWords,
  formattedAddress: isWords,
  latitude: isDegrees,
  longitude: isDegrees,
  position: (text) => POSITION.test(text),
  phone: isPhone,
  postalCode: (text) => /^(?=.*\d)[\w -]{3,10}$/.test(text),
  role: (text) => parseRole(text) !== undefined,
  active: (text) => parseFlag(text) !== undefined,
  email: isEmail,
  managerEmail: isEmail,
  regionalManagerEmail: isEmail,
  zonalManagerEmail: isEmail,
};

export function filled(values: string[] = []): string[] {
  return values.filter((text) => text !== '' && !PLACEHOLDER.test(text));
}

export function fitsField(field: string, text: string): boolean {
  return SHAPES[field]?.(text) ?? true;
}

function shareOf(values: string[], test: (text: string) => boolean): number {
  return values.filter(test).length / Math.max(values.length, 1);
}

export function mostlyFit(field: string, values: string[] = []): boolean {
  return shareOf(filled(values), (text) => fitsField(field, text)) >= USUAL_SHARE;
}

/** Ids and barcodes are long numbers too, but have no plus, leading zero or grouping. */
export function areWrittenAsPhones(values: string[] = []): boolean {
  const isMarked = (text: string): boolean =>
    /^[+(]|^0\d{9,10}$|^\d{2,5}[ -]\d{3,5}[ -]?\d{3,}/.test(text);

  return shareOf(filled(values), (text) => isPhone(text) && isMarked(text)) >= USUAL_SHARE;
}

/** From 0 to 1. Names are in every row, differ from each other, and have few digits. */
export function likenessToNames(values: string[] = []): number {
  const distinct = new Set(filled(values)).size / Math.max(values.length, 1);

  return distinct * shareOf(values, (text) => text.length <= 80 && !/\d.*\d|,.*,/.test(text));
}

/** How many pairs lie in the country, or else on land. A pair in range counts for a little. */
export function plausibilityOf(
  latitudes: string[] = [],
  longitudes: string[] = [],
  country?: CountryCode,
): number {
  const degrees = (text = ''): number =>
    Number.parseFloat(text.replace(',', '.').replace('−', '-'));

  return latitudes
    .map((text, row) => ({ latitude: degrees(text), longitude: degrees(longitudes[row]) }))
    .filter(isInRange)
    .map(countriesAround)
    .reduce(
      (sum, around) => sum + ((country ? around.includes(country) : around.length > 0) ? 1 : 0.1),
      0,
    );
}
