import { inLanguage, LANGUAGES } from '../../base/kernel/languages.ts';
import { DEFAULT_TEMPLATES, DEFAULT_TEXTS } from '../../contracts/default-texts.ts';
import type { Settings } from '../../contracts/settings.ts';
import { type MessageKind, type Template, type TemplateInUse } from '../../contracts/templates.ts';
import { matchLanguage } from '../../contracts/words.ts';

export type TextSettings = Pick<Settings, 'language' | 'templates' | 'templatesByLanguage'>;

interface Choice {
  template: Template;
  source: TemplateInUse['source'];
  /** For the words and dates that are filled in. */
  language: string;
}

/**
 * The reader's language's edited template, else a base one that an admin has made their own, else
 * the translated default. Operators in India drop a text that differs from the one under its DLT ids.
 */
export function chooseTemplate(
  { language: usual, templates, templatesByLanguage }: TextSettings,
  kind: MessageKind,
  wanted: string | null | undefined,
): Choice {
  const editedIn = Object.keys(templatesByLanguage).filter(
    (tag) => templatesByLanguage[tag]?.[kind],
  );
  const language = matchLanguage([wanted, usual], [...editedIn, ...LANGUAGES]);
  const edited = templatesByLanguage[language]?.[kind];
  const base = templates[kind];

  if (edited) return { template: { ...base, ...edited }, source: 'language', language };

  if (base.text !== DEFAULT_TEMPLATES[kind].text || base.dltEntityId) {
    return { template: base, source: 'base', language: 'en' };
  }

  const text = inLanguage(language, DEFAULT_TEXTS[kind]);

  return { template: { ...base, text }, source: 'default', language };
}
