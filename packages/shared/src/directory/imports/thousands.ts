import type { CountryCode } from '../../base/kernel/phone.ts';
import type { Point } from '../../contracts/geofence.ts';
import { parseAngle } from './coordinates.ts';
import { isIn } from './countries.ts';

/** `-6.200.123`, as a spreadsheet shows it. */
export const THOUSANDS_MARKED = /^-?\d{1,3}([.,])\d{3}(\1\d{3})+$/;

/** `-6200123`, as it saves it. */
const UNMARKED = /^-?[1-9]\d{3,17}$/;

interface Reading {
  degrees: number;
  decimals: number;
  /** It supposes a leading zero that the spreadsheet dropped. */
  addsZero?: boolean;
}

export function lacksDecimalPoint(text: string): boolean {
  return UNMARKED.test(text) || THOUSANDS_MARKED.test(text);
}

function readingsOf(text: string): Reading[] {
  if (!lacksDecimalPoint(text)) {
    const angle = parseAngle(text);

    return angle ? [{ degrees: angle.degrees, decimals: /\d*$/.exec(text)?.[0].length ?? 0 }] : [];
  }

  const sign = text.startsWith('-') ? '-' : '';
  const digits = text.replace(/\D/g, '');

  return (digits.startsWith('0') ? [1] : [0, 1, 2, 3]).map((whole) => ({
    degrees: Number(`${sign}0${digits.slice(0, whole)}.${digits.slice(whole)}`),
    decimals: digits.length - whole,
    addsZero: whole === 0,
  }));
}

/** Tries the decimal point in every place, and answers only if one reading is in the country. */
export function restoreDecimalPoint(
  latitude: string,
  longitude: string,
  country: CountryCode | undefined,
): Point | undefined {
  // Both numbers come from one device, so a dropped zero would leave this one no longer.
  const fits = (one: Reading, other: Reading): boolean =>
    !one.addsZero || one.decimals <= other.decimals;

  const [only, ...others] = readingsOf(latitude)
    .flatMap((north) =>
      readingsOf(longitude)
        .filter((east) => fits(north, east) && fits(east, north))
        .map((east) => ({ latitude: north.degrees, longitude: east.degrees })),
    )
    .filter((point) => isIn(point, country));

  return others.length === 0 ? only : undefined;
}
