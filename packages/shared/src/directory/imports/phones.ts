import { type CountryCode, parsePhone } from '../../base/kernel/phone.ts';
import { type Finding, findingFor } from '../../contracts/catalogue/import-problems-stored.ts';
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

function readOne(text: string, { country, areaCode }: DiallingArea): string | null {
  const phone = parsePhone(text, country);

  return phone ?? (areaCode && /^[1-9]/.test(text) ? parsePhone(areaCode + text, country) : null);
}

function firstOfSeveral(text: string, area: DiallingArea): string | undefined {
  for (const gap of text.matchAll(/\s*(?:[/,;|&\n]|\s(?:or|o|y|ou|oder|-)\s)\s*|\s/gi)) {
    const first = readOne(text.slice(0, gap.index), area);
    const rest = text.slice(gap.index + gap[0].length);

    // A space may fall inside one number, so what follows it must be a whole number too.
    if (first && (gap[0] !== ' ' || readOne(rest, area))) return first;
  }

  return undefined;
}

export function readPhoneCell(cell: string, area: DiallingArea): PhoneCell {
  const quoted = { text: excerpt(cell) };
  if (SCIENTIFIC_NOTATION.test(cell))
    return { warning: findingFor('phone_invalid.digits_lost', quoted) };

  // A label, a spreadsheet's mark of text, or the ".0" of a number that passed through a float.
  const text = cell.replace(/^('|(tel|ph|phone|mob)[.:]+ ?)/i, '').replace(/^(\d{7,})[.,]0$/, '$1');

  if (text.length <= MAX_CELL_LENGTH) {
    const phone = readOne(text, area);
    if (phone) return { phone };

    const first = firstOfSeveral(text, area);
    if (first) {
      return { phone: first, warning: findingFor('several_phones', { ...quoted, phone: first }) };
    }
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
