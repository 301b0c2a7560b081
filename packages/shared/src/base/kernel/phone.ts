import {
  type CountryCode,
  isSupportedCountry,
  parsePhoneNumberFromString,
} from 'libphonenumber-js';
import { toAsciiDigits } from '../../contracts/digits.ts';
import { currentForm } from './phone-key.ts';
import { ok, refusalFor, refuse, type Result } from './result.ts';

export type { CountryCode };

export function isCountryCode(text: string): text is CountryCode {
  return isSupportedCountry(text);
}

/**
 * Reads a number as people type it and gives E.164 in its current form, or null. Only the length is
 * checked, not the range: new ranges open faster than a library's tables follow.
 */
export function parsePhone(typed: string, defaultCountry?: CountryCode): string | null {
  const text = toAsciiDigits(typed.normalize('NFKC'))
    .replace(/\p{Cf}/gu, '')
    .trim();

  // Providers and spreadsheets drop the plus. Ten digits or fewer may be anybody's local number.
  const mayLackPlus = /^(00)?[1-9]\d{10,14}$/.test(text.replace(/[\s().-]/g, ''));

  const candidates =
    mayLackPlus || text.startsWith('00') ? [text, `+${text.replace(/^00/, '')}`] : [text];
  const readings = candidates.flatMap(
    (candidate) => parsePhoneNumberFromString(candidate, { defaultCountry, extract: false }) ?? [],
  );

  // An old form comes last: in Mexico, 1 212 555 0100 is still a number in New York.
  const phone =
    readings.find((reading) => reading.isPossible()) ??
    readings.find(({ number }) => currentForm(number) !== number);

  return phone ? currentForm(phone.number) : null;
}

/** The same for a request's field, where a number that cannot be read is the caller's mistake. */
export function readPhoneField(
  field: string,
  typed: string,
  defaultCountry?: CountryCode,
): Result<string> {
  const phone = parsePhone(typed, defaultCountry);
  if (phone) return ok(phone);

  return refuse(refusalFor('invalid_request.phone', { field }));
}

/** The countries that an E.164 number may belong to: several share a calling code. */
export function countriesOfPhone(phone: string): CountryCode[] {
  return parsePhoneNumberFromString(phone)?.getPossibleCountries() ?? [];
}

/** Enough to recognise a number, too little to dial it. */
export function maskPhone(phone: string): string {
  return `${phone.slice(0, 3)}${'*'.repeat(Math.max(0, phone.length - 6))}${phone.slice(-3)}`;
}

/** Masks each E.164 number in a text. */
export function maskPhones(text: string): string {
  return text.replace(/\+\d{8,15}/g, maskPhone);
}
