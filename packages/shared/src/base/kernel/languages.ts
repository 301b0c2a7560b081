import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import {
  type Catalogue,
  ENGLISH,
  matchLanguage,
  speak,
  type Speech,
} from '../../contracts/words.ts';

const FOLDER = join(import.meta.dirname, '../../../languages');

/** English, and each language that has a file. */
export const LANGUAGES = ['en', ...readdirSync(FOLDER).map((name) => basename(name, '.json'))];

const speeches = new Map<string, Speech>([['en', ENGLISH]]);

function speechOf(language: string): Speech {
  const speech = speeches.get(language) ?? {
    locale: language,
    catalogue: JSON.parse(readFileSync(join(FOLDER, `${language}.json`), 'utf8')) as Catalogue,
  };

  speeches.set(language, speech);

  return speech;
}

/** The nearest language that has a catalogue. */
export function shippedLanguage(...wanted: (string | null | undefined)[]): string {
  return matchLanguage(wanted, LANGUAGES);
}

/** Words something in a language. `say` must not await: the next request may speak another. */
export function inLanguage<Said>(language: string | null | undefined, say: () => Said): Said {
  const before = speak(speechOf(shippedLanguage(language)));

  try {
    return say();
  } finally {
    speak(before);
  }
}
