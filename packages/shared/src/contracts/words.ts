// Every sentence is written in English where it is used, and is its own key in each catalogue of
// packages/shared/languages. With values, it is an ICU message: `{name}`, `{count, plural, …}`.
import { IntlMessageFormat } from 'intl-messageformat';

/** Each English sentence, in another language. */
export type Catalogue = Record<string, string>;

export interface Speech {
  /** For numbers, dates and plural rules. */
  locale: string;
  catalogue: Catalogue;
}

export const ENGLISH: Speech = { locale: 'en', catalogue: {} };

/** A catalogue gives its language's own name under this key. */
export const LANGUAGE_NAME = 'English';

let speech = ENGLISH;

const formats = new Map<string, IntlMessageFormat>();

/** Until further notice. A browser has one language; the server uses `inLanguage`. */
export function speak(next: Speech): Speech {
  const before = speech;
  speech = next;

  return before;
}

export function locale(): string {
  return speech.locale;
}

function translated(english: string): string {
  return Object.hasOwn(speech.catalogue, english) ? speech.catalogue[english] || english : english;
}

export function formatOf(english: string, hasTags: boolean): IntlMessageFormat {
  const message = translated(english);
  const key = `${speech.locale} ${hasTags} ${message}`;
  const format =
    formats.get(key) ??
    new IntlMessageFormat(message, speech.locale, undefined, { ignoreTag: !hasTags });

  formats.set(key, format);

  return format;
}

/** `english` must be written out at the call, so that the catalogues can be checked against it. */
export function t(
  english: string,
  values?: Record<string, string | number | boolean | null | undefined>,
): string {
  return values ? String(formatOf(english, false).format(values)) : translated(english);
}

/** The first of `wanted` that is among `offered`, itself or as another form of its language. */
export function matchLanguage(
  wanted: readonly (string | null | undefined)[],
  offered: readonly string[],
): string {
  const baseOf = (tag: string): string | undefined => tag.toLowerCase().split('-')[0];

  for (const tag of wanted.filter((each) => typeof each === 'string')) {
    const match =
      offered.find((each) => each.toLowerCase() === tag.toLowerCase()) ??
      ['en', ...offered].find((each) => baseOf(each) === baseOf(tag));

    if (match) return match;
  }

  return 'en';
}

export function directionOf(language: string): 'ltr' | 'rtl' {
  return /^(ar|fa|he|ur|ps|sd|ckb|dv|yi)\b|-XB$/i.test(language) ? 'rtl' : 'ltr';
}
