import type { Deps } from '../../base/deps.ts';
import { inLanguage, LANGUAGES } from '../../base/kernel/languages.ts';
import { unique } from '../../base/kernel/lists.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import { shortDate } from '../../contracts/catalogue/units.ts';
import { DEFAULT_TEXTS } from '../../contracts/default-texts.ts';
import {
  MESSAGE_KINDS,
  type TemplatesInUse,
  type TemplateSize,
} from '../../contracts/templates.ts';
import { measureSms } from './segments.ts';
import { chooseTemplate } from './template-choice.ts';
import { replacePlaceholders } from './templates.ts';

const USUAL_NAME = 'x'.repeat(20);
const USUAL_PATH = `/enrol/${'x'.repeat(32)}`;

function sizeOf(text: string, language: string, publicUrl: string): TemplateSize {
  const samples = new Map([
    ['code', '123456'],
    ['minutes', '5'],
    ['link', `${publicUrl}${USUAL_PATH}`],
    ['date', inLanguage(language, () => shortDate('2027-03-22'))],
  ]);

  return measureSms(replacePlaceholders(text, (name) => samples.get(name) ?? USUAL_NAME));
}

export async function measureTemplate(
  deps: Deps,
  text: string,
  language: string,
): Promise<TemplateSize> {
  return sizeOf(text, language, await readPublicUrl(deps));
}

/** What a reader of this language would be sent. */
export async function listTemplates(
  deps: Deps,
  wanted: string | undefined,
): Promise<TemplatesInUse> {
  const settings = await readSettings(deps.db);
  const publicUrl = await readPublicUrl(deps);

  return {
    languages: unique([...LANGUAGES, ...Object.keys(settings.templatesByLanguage)]),
    data: MESSAGE_KINDS.map((kind) => {
      const { template, source, language } = chooseTemplate(settings, kind, wanted);
      const defaultText = inLanguage(wanted ?? settings.language, DEFAULT_TEXTS[kind]);

      return {
        kind,
        source,
        template,
        defaultText,
        size: sizeOf(template.text, language, publicUrl),
      };
    }),
  };
}
