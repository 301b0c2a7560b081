import { countriesOfPhone } from '../../base/kernel/phone.ts';
import {
  PLACEHOLDER_PATTERN,
  PLACEHOLDERS,
  SECRET_PLACEHOLDERS,
} from '../../contracts/placeholders.ts';
import { MAX_SMS_LENGTH, type MessageKind, type Template } from '../../contracts/templates.ts';

/** Stands in a stored text for its code or link, which is put in only at the moment of sending. */
export const SECRET_MARK = '\uFFFC';

/** Keeps one long name or list of products from running up the bill. */
const MAX_VALUE_LENGTH = 200;

/** Indian operators drop a text with a longer variable. */
const MAX_DLT_VALUE_LENGTH = 30;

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

/** The ids mean something to Indian operators only. */
function dltApplies({ dltEntityId }: Template, phone: string): boolean {
  return dltEntityId !== null && countriesOfPhone(phone).includes('IN');
}

export function variableLimitOf(template: Template, phone: string): number {
  return (
    template.maxVariableLength ??
    (dltApplies(template, phone) ? MAX_DLT_VALUE_LENGTH : MAX_VALUE_LENGTH)
  );
}

/** For a provider that fills the template in itself. */
export function fitVariables(
  values: Record<string, string>,
  maxLength: number,
): Record<string, string> {
  return Object.fromEntries(
    Object.entries(values).map(([name, value]) => [name, shorten(value, maxLength)]),
  );
}

/** One pass, so a value that looks like a placeholder stays text. */
export function fillTemplate(
  template: string,
  values: Partial<Record<string, string>>,
  maxVariableLength: number = MAX_VALUE_LENGTH,
): string {
  const text = replacePlaceholders(template, (name) => {
    if (SECRET_PLACEHOLDERS.has(name)) return SECRET_MARK;

    const value = (values[name] ?? '').replaceAll(SECRET_MARK, '');
    return name === 'text' ? value : shorten(value, maxVariableLength);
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
