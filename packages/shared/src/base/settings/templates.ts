import { DEFAULT_TEXTS } from '../../contracts/default-texts.ts';
import {
  PLACEHOLDER_PATTERN,
  PLACEHOLDERS,
  SECRET_PLACEHOLDERS,
} from '../../contracts/placeholders.ts';
import {
  forEachKind,
  MESSAGE_KINDS,
  MessageKind,
  type Template,
  Templates,
  TemplatesByLanguage,
  TemplatesByLanguagePatch,
  TRANSLATED_KINDS,
  TemplatesPatch,
} from '../../contracts/templates.ts';
import { inLanguage } from '../kernel/languages.ts';
import { ok, type Refusal, refusalFor, refuse, type Result } from '../kernel/result.ts';

const REQUIRED_PLACEHOLDERS = new Set([...SECRET_PLACEHOLDERS, 'text']);

function refusalOfText(kind: MessageKind, text: string, field: string): Refusal | null {
  const allowed: readonly string[] = PLACEHOLDERS[kind];
  const used = [...text.matchAll(PLACEHOLDER_PATTERN)].map(([, name = '']) => name);
  const unknown = used.find((name) => !allowed.includes(name));
  const missing = allowed.find((name) => REQUIRED_PLACEHOLDERS.has(name) && !used.includes(name));

  if (unknown) {
    return refusalFor('invalid_request.placeholder_unknown', { field, name: unknown, allowed });
  }
  if (missing) return refusalFor('invalid_request.placeholder_missing', { field, name: missing });

  return /\{\{\w+\}\}/.test(text)
    ? refusalFor('invalid_request.double_braces', { field, allowed })
    : null;
}

function refusalOfTemplate(
  kind: MessageKind,
  { text, dltEntityId, dltTemplateId }: Pick<Template, 'text' | 'dltEntityId' | 'dltTemplateId'>,
  path: string,
): Refusal | null {
  const refusal = refusalOfText(kind, text, `${path}.text`);

  return !refusal && dltTemplateId && !dltEntityId
    ? refusalFor('invalid_request.dlt_entity_missing', { field: `${path}.dltEntityId` })
    : refusal;
}

export function patchTemplates(current: Templates, patch: TemplatesPatch): Result<Templates> {
  const templates = forEachKind((kind) => ({ ...current[kind], ...patch[kind] }));

  for (const kind of MESSAGE_KINDS) {
    const refusal = refusalOfTemplate(kind, templates[kind], `templates.${kind}`);
    if (refusal) return refuse(refusal);
  }

  return ok(templates);
}

/** A first edit starts from the default text, and keeps it: DLT ids belong to one wording. */
export function patchTranslations(
  current: TemplatesByLanguage,
  patch: TemplatesByLanguagePatch = {},
): Result<TemplatesByLanguage> {
  const byLanguage = new Map(Object.entries(current));

  for (const [typed, changes] of Object.entries(patch)) {
    const language = new Intl.Locale(typed).baseName;
    const byKind = { ...byLanguage.get(language) };

    for (const kind of TRANSLATED_KINDS) {
      if (changes[kind] === null) delete byKind[kind];
      if (!changes[kind]) continue;

      const text = inLanguage(language, DEFAULT_TEXTS[kind]);
      const edited = {
        text,
        dltEntityId: null,
        dltTemplateId: null,
        ...byKind[kind],
        ...changes[kind],
      };
      const refusal = refusalOfTemplate(kind, edited, `templatesByLanguage.${typed}.${kind}`);
      if (refusal) return refuse(refusal);

      byKind[kind] = edited;
    }

    if (Object.keys(byKind).length > 0) byLanguage.set(language, byKind);
    else byLanguage.delete(language);
  }

  return ok(Object.fromEntries(byLanguage));
}
