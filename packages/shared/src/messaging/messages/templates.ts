import { invalidRequest, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { PLACEHOLDERS } from '../../contracts/placeholders.ts';
import {
  forEachKind,
  MAX_SMS_LENGTH,
  MESSAGE_KINDS,
  type MessageKind,
  type Templates,
  type TemplatesPatch,
} from '../../contracts/templates.ts';

/** Stands in a stored text for its code or link, which is put in only at the moment of sending. */
export const SECRET_MARK = '\uFFFC';

const PLACEHOLDER = /\{(\w+)\}/g;
const SECRET_NAMES = new Set(['code', 'link']);
const REQUIRED_NAMES = new Set([...SECRET_NAMES, 'text']);

/** Keeps one long name or list of products from running up the bill. */
const MAX_VALUE_LENGTH = 200;

const DEFAULT_TEXTS: Record<MessageKind, string> = {
  storeCode:
    '{code} is the code for a visit by {rep}. Give it only in person, in your shop, never by phone. It lasts {minutes} min.',
  phoneCode: '{code} is your verification code. It lasts {minutes} min.',
  signInCode:
    '{code} is your Fieldproof sign-in code. Share it with nobody. It lasts {minutes} min.',
  reminder: 'Follow up with {retailer} today. Products discussed: {products}',
  overdueReminder:
    'Overdue: your follow-up with {retailer} was due on {date}. Products discussed: {products}',
  enrolmentLink:
    'Set up visit codes for {retailer}: {link} The link works once. Do not pass it on, even to a rep.',
  help: 'This number sends codes for sales visits, and reminders. Reply STOP to get no more, or START to get them again.',
  plain: '{text}',
};

export const DEFAULT_TEMPLATES: Templates = forEachKind((kind) => ({
  text: DEFAULT_TEXTS[kind],
  sender: null,
  validitySeconds: null,
  dltEntityId: null,
  dltTemplateId: null,
}));

export type ValuesOf<Kind extends MessageKind> = Record<
  Exclude<(typeof PLACEHOLDERS)[Kind][number], 'code' | 'link'>,
  string
>;

function mistakeIn(kind: MessageKind, text: string): string | null {
  const allowed: readonly string[] = PLACEHOLDERS[kind];
  const used = [...text.matchAll(PLACEHOLDER)].map(([, name = '']) => name);
  const unknown = used.find((name) => !allowed.includes(name));
  const missing = allowed.find((name) => REQUIRED_NAMES.has(name) && !used.includes(name));
  const choices = allowed.map((name) => `{${name}}`).join(', ') || 'no placeholders';

  if (unknown) return `names {${unknown}}, but may use ${choices}.`;
  if (missing) return `must contain {${missing}}.`;
  if (/\{\{\w+\}\}/.test(text)) return `has double braces, but may use ${choices}.`;

  return null;
}

export function patchTemplates(current: Templates, patch: TemplatesPatch): Result<Templates> {
  const templates = forEachKind((kind) => ({ ...current[kind], ...patch[kind] }));

  for (const kind of MESSAGE_KINDS) {
    const { text, dltEntityId, dltTemplateId } = templates[kind];
    const mistake = mistakeIn(kind, text);

    if (mistake) return refuse(invalidRequest(`templates.${kind}.text`, mistake));
    if (dltTemplateId && !dltEntityId) {
      return refuse(invalidRequest(`templates.${kind}.dltEntityId`, 'must go with dltTemplateId.'));
    }
  }

  return ok(templates);
}

function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;

  return `${text.slice(0, maxLength - 3).replace(/[\uD800-\uDBFF]$/, '')}...`;
}

export function replacePlaceholders(template: string, valueOf: (name: string) => string): string {
  return template
    .replaceAll(SECRET_MARK, '')
    .replace(PLACEHOLDER, (_, name: string) => valueOf(name));
}

/** One pass, so a value that looks like a placeholder stays text. */
export function fillTemplate(template: string, values: Partial<Record<string, string>>): string {
  const text = replacePlaceholders(template, (name) => {
    if (SECRET_NAMES.has(name)) return SECRET_MARK;

    const value = (values[name] ?? '').replaceAll(SECRET_MARK, '');
    return name === 'text' ? value : shorten(value, MAX_VALUE_LENGTH);
  });

  return shorten(text, MAX_SMS_LENGTH);
}

export function withSecret(text: string, secret: string): string {
  return text.split(SECRET_MARK).join(secret);
}

/** The mask is as long as a code, so a masked text measures the same as the real one. */
export function maskSecret(text: string): string {
  return withSecret(text, '******');
}
