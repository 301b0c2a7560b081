import { locale, t } from '../words.ts';

const isEnglish = (): boolean => /^en\b/.test(locale());

/** The English sentences are British: the day comes first, and no comma comes before "and". */
const proseLocale = (): string => (isEnglish() ? 'en-GB' : locale());

/** For a number that may have a fraction: 0.5 is 0,5 in Brazil. */
export function decimalInWords(amount: number): string {
  return amount.toLocaleString(locale(), { useGrouping: false });
}

export function distanceInWords(meters: number): string {
  const decimals = meters < 10_000 ? 1 : 0;
  const digits = { minimumFractionDigits: decimals, useGrouping: false };
  const kilometers = Number((meters / 1000).toFixed(decimals));

  return t('{value} km', { value: kilometers.toLocaleString(locale(), digits) });
}

const UNITS = [
  ['day', 86_400],
  ['hour', 3600],
  ['minute', 60],
] as const;

/** In the largest unit of which there are at least two. */
export function durationInWords(seconds: number): string {
  const [unit, unitSeconds] = UNITS.find(([, size]) => seconds >= 2 * size) ?? ['second', 1];

  return Math.round(seconds / unitSeconds).toLocaleString(locale(), {
    style: 'unit',
    unit,
    unitDisplay: 'long',
    useGrouping: false,
  });
}

/** "10 minutes earlier", for -600. */
export function whenInWords(secondsLater: number): string {
  const duration = durationInWords(Math.abs(secondsLater));

  return secondsLater > 0
    ? t('{duration} later', { duration })
    : t('{duration} earlier', { duration });
}

export function dateInWords(date: string, dateStyle: 'long' | 'full' = 'long'): string {
  return new Date(date).toLocaleDateString(proseLocale(), { dateStyle, timeZone: 'UTC' });
}

/** In English it stays as 2027-03-02, which programs and registered templates expect. */
export function shortDate(date: string): string {
  if (isEnglish()) return date;

  return new Date(date).toLocaleDateString(locale(), { dateStyle: 'medium', timeZone: 'UTC' });
}

export function listInWords(items: readonly string[]): string {
  return new Intl.ListFormat(proseLocale()).format(items);
}

/** In English the word stands between every two: "a or b or c". */
export function chained(items: readonly string[], word: 'and' | 'or'): string {
  if (isEnglish()) return items.join(` ${word} `);

  const type = word === 'and' ? 'conjunction' : 'disjunction';

  return new Intl.ListFormat(locale(), { type }).format(items);
}
