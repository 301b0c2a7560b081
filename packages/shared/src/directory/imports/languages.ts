import { fold } from '../../base/kernel/fold.ts';
import { HEADER_LANGUAGES } from './header-names.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('');

const tagByName = new Map<string, string>();

function nameOf(tag: string, inLanguage: string): string | undefined {
  return new Intl.DisplayNames(inLanguage, { type: 'language', fallback: 'none' }).of(tag);
}

/** `Intl` has no list of languages, but it names those that it knows. */
function learnNames(): void {
  const pairs = LETTERS.flatMap((first) => LETTERS.map((second) => first + second));
  const tags = Intl.getCanonicalLocales(pairs).filter(
    (tag) => !tag.includes('-') && nameOf(tag, 'en'),
  );

  for (const tag of tags) {
    for (const inLanguage of [tag, ...HEADER_LANGUAGES]) {
      tagByName.set(fold(nameOf(tag, inLanguage) ?? tag), tag);
    }
  }
}

function knownTag(text: string): string | undefined {
  if (!/^[a-z]{2,3}([-_][a-z]{4})?([-_]([a-z]{2}|\d{3}))?$/i.test(text)) return undefined;

  const locale = new Intl.Locale(text.replaceAll('_', '-'));

  return nameOf(locale.language, 'en') && locale.baseName;
}

/** Reads `fr`, `pt_BR`, `Hindi` or `Deutsch` as a language tag. */
export function parseLanguage(text: string): string | undefined {
  if (tagByName.size === 0) learnNames();

  return tagByName.get(fold(text)) ?? knownTag(text);
}
