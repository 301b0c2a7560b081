import { parsePhoneNumberFromString, PhoneNumber } from 'libphonenumber-js/max';
import { type CountryCode, parsePhone } from '../../base/kernel/phone.ts';
import { type Finding, findingFor } from '../../contracts/catalogue/import-problems-stored.ts';
import { toAsciiDigits } from '../../contracts/digits.ts';
import { excerpt, SCIENTIFIC_NOTATION } from './cells.ts';

const MAX_CELL_LENGTH = 80;
const MAX_REMEMBERED = 20_000;

/** What completes a number that is written without its country code, or its area code. */
export interface DiallingArea {
  country?: CountryCode;
  areaCode?: string;
}

interface PhoneCell {
  phone?: string;
  warning?: Finding;
}

/** Between two numbers, though a slash may also follow an area code. */
const DIVIDER = /\s*(?:[/,;|&\n、]|\s(?:or|o|y|e|ou|oder|atau|dan|-)\s)\s*/gi;
const DIVIDER_OR_SPACE = new RegExp(`${DIVIDER.source}|\\s`, 'gi');

/** Typed to get past a form that demands a phone. */
const FILLER = /(\d)\1{8}$/;

/** In a range that its country has opened. Where countries share a code, the main one is quickest. */
function isValid(phone: string): boolean {
  return (
    !FILLER.test(phone) &&
    (new PhoneNumber(phone).isValid() || parsePhoneNumberFromString(phone)?.isValid() === true)
  );
}

function validPhone(text: string, country?: CountryCode): string | undefined {
  const phone = parsePhone(text, country);

  return phone && isValid(phone) ? phone : undefined;
}

/** Without words around the number: "WA 0812…", "98450… (Owner)". A fax keeps its label. */
function withoutLabels(text: string): string {
  if (!/\p{L}/u.test(text) || /^\W*fax/i.test(text)) return text;

  return text
    .replace(/\(0xx ?(\d\d)\)|^0xx ?(\d\d)/i, '($1$2)')
    .replace(/\([^\d()]+\)/g, '')
    .replace(/^[^\d+(]+/, '')
    .replace(/ ?\bext\.? ?\d.*$/i, '')
    .replace(/ ?(分機|分机|轉|内線|ramal) ?\d+$/i, '')
    .replace(/[\s-]+(?!x+$)\p{L}\D*$/iu, '')
    .trim();
}

function readOne(typed: string, { country, areaCode }: DiallingArea): string | undefined {
  const bare = withoutLabels(typed);
  // Mexico dropped these prefixes in 2019, and lists still have them.
  const text = country === 'MX' ? bare.replace(/^\(?0(1|4[45])\)?(?=(\D*\d){10}$)/, '') : bare;

  return (
    validPhone(text, country) ??
    (areaCode && /^[1-9]/.test(text) ? validPhone(areaCode + text, country) : undefined)
  );
}

function startsWithNumber(text: string, area: DiallingArea): boolean {
  const ends = [text.length, ...Array.from(text.matchAll(DIVIDER_OR_SPACE), ({ index }) => index)];

  return ends.some((end) => readOne(text.slice(0, end), area));
}

function firstOfSeveral(text: string, area: DiallingArea, gaps: RegExp): string | undefined {
  for (const gap of text.matchAll(gaps)) {
    const rest = text.slice(gap.index + gap[0].length);
    const first = /\d/.test(rest) ? readOne(text.slice(0, gap.index), area) : undefined;

    // A space may fall inside one number, so what follows it must be a whole number too.
    if (first && (gap[0] !== ' ' || startsWithNumber(rest, area))) return first;
  }

  return undefined;
}

function readNumbers(text: string, area: DiallingArea, quoted: { text: string }): PhoneCell {
  // Before the whole: where lengths vary, "5551234/35" is a valid number too, but someone else's.
  const divided = /^(\D*\d){7}[^/,;]*[/,;]/.test(text)
    ? firstOfSeveral(text, area, DIVIDER)
    : undefined;
  const whole = divided ? undefined : readOne(text, area);
  if (whole) return { phone: whole };

  const first = divided ?? firstOfSeveral(text, area, DIVIDER_OR_SPACE);
  if (first) {
    return { phone: first, warning: findingFor('several_phones', { ...quoted, phone: first }) };
  }

  const [start = '', ...others] = text.split(DIVIDER);
  // What follows "080 / " is the rest of one number, and no number of its own.
  const phone = /^(\D*\d){6}/.test(start)
    ? others.map((other) => readOne(other, area)).find(Boolean)
    : undefined;

  return phone
    ? { phone, warning: findingFor('several_phones.first_usable', { ...quoted, phone }) }
    : {};
}

export function readPhoneCell(cell: string, area: DiallingArea): PhoneCell {
  const quoted = { text: excerpt(cell) };
  if (SCIENTIFIC_NOTATION.test(cell))
    return { warning: findingFor('phone_invalid.digits_lost', quoted) };

  if (cell.length <= MAX_CELL_LENGTH) {
    // A spreadsheet's mark of text, or the ".0" of a number that passed through a float.
    const text = toAsciiDigits(cell.normalize('NFKC'))
      .replace(/^'/, '')
      .replace(/^(\d{7,})[.,]0$/, '$1');
    const read = readNumbers(text, area, quoted);

    if (read.phone) return read;
  }

  return {
    warning: area.country
      ? findingFor('phone_invalid.in_country', { ...quoted, country: area.country })
      : findingFor('phone_invalid.no_country', quoted),
  };
}

/** Reading a number is the dearest part of a row, and a rep's or manager's fills hundreds of rows. */
export function createPhoneReader(): PhoneReader {
  const remembered = new Map<string, PhoneCell>();

  return (cell, area) => {
    const key = `${area.country} ${area.areaCode} ${cell}`;
    const read = remembered.get(key) ?? readPhoneCell(cell, area);

    if (remembered.size < MAX_REMEMBERED) remembered.set(key, read);
    return read;
  };
}

export type PhoneReader = typeof readPhoneCell;
