import {
  PLACEHOLDER_PATTERN,
  PLACEHOLDERS,
  SECRET_PLACEHOLDERS,
} from '../../contracts/placeholders.ts';
import { MAX_SMS_LENGTH, type MessageKind } from '../../contracts/templates.ts';

/** Stands in a stored text for its code or link, which is put in only at the moment of sending. */
export const SECRET_MARK = '\uFFFC';

/** Keeps one long name or list of products from running up the bill. */
const MAX_VALUE_LENGTH = 200;

export type ValuesOf<Kind extends MessageKind> = Record<
  Exclude<(typeof PLACEHOLDERS)[Kind][number], 'code' | 'link'>,
  string
>;

function shorten(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text;

  return `${text.slice(0, maxLength - 3).replace(/[\uD800-\uDBFF]$/, '')}...`;
}

export function replacePlaceholders(template: string, valueOf: (name: string) => string): string {
  return template
    .replaceAll(SECRET_MARK, '')
    .replace(PLACEHOLDER_PATTERN, (_, name: string) => valueOf(name));
}

/** One pass, so a value that looks like a placeholder stays text. */
export function fillTemplate(template: string, values: Partial<Record<string, string>>): string {
  const text = replacePlaceholders(template, (name) => {
    if (SECRET_PLACEHOLDERS.has(name)) return SECRET_MARK;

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
