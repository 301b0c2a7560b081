/**
 * A country that has written one phone in two ways: `head` + `tail`, and with `extra` between them.
 * The patterns are read by both JavaScript and Postgres, so they hold no backslash.
 */
export type PhoneRule = {
  head: string;
  headLength: number;
  extra: string;
  tail: string;
  /** The form that is dialled today. With `either`, a number is stored as it was given. */
  current: 'short' | 'long' | 'either';
};

/** A rule belongs here only if the other form cannot be another subscriber's number. */
export const phoneRules: readonly PhoneRule[] = [
  // Mexico dropped the 1 of its mobiles in 2019, and networks still send it.
  { head: '[+]52', headLength: 3, extra: '1', tail: '[2-9][0-9]{9}', current: 'short' },
  // Argentina's 9 marks a mobile, so it is neither added nor taken away.
  { head: '[+]54', headLength: 3, extra: '9', tail: '[1-3][0-9]{9}', current: 'either' },
  // Brazil's mobiles gained a ninth digit. Its landlines, which start with 2 to 5, did not.
  { head: '[+]55[1-9]{2}', headLength: 5, extra: '9', tail: '[6-9][0-9]{7}', current: 'long' },
  // Benin put 01 before every number in 2024.
  { head: '[+]229', headLength: 4, extra: '01', tail: '[2-9][0-9]{7}', current: 'long' },
];

type Forms = { short: string; long: string; current: PhoneRule['current'] };

const matchers = phoneRules.map((rule) => ({
  rule,
  pattern: new RegExp(`^(${rule.head})(?:${rule.extra})?(${rule.tail})$`),
}));

function formsOf(phone: string): Forms | null {
  for (const { rule, pattern } of matchers) {
    const [, head, tail] = pattern.exec(phone) ?? [];
    if (!head || !tail) continue;

    return { short: head + tail, long: head + rule.extra + tail, current: rule.current };
  }

  return null;
}

/** Equal for two E.164 numbers just when they are one phone. To compare by, not to dial. */
export function phoneKey(phone: string): string {
  const forms = formsOf(phone);
  if (!forms) return phone;

  return forms.current === 'short' ? forms.short : forms.long;
}

/** Every way to write this phone in E.164, the given one included. */
export function phoneForms(phone: string): string[] {
  const forms = formsOf(phone);

  return forms ? [forms.short, forms.long] : [phone];
}

/** The form to store and to dial. */
export function currentForm(phone: string): string {
  const forms = formsOf(phone);

  return !forms || forms.current === 'either' ? phone : forms[forms.current];
}

/** Whether two numbers are one phone. Two missing numbers count as the same. */
export function samePhone(one: string | null, other: string | null): boolean {
  return one === null || other === null ? one === other : phoneKey(one) === phoneKey(other);
}
