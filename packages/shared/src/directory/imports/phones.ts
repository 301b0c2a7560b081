import { type CountryCode, parsePhone } from '../../base/kernel/phone.ts';
import { SCIENTIFIC_NOTATION } from './cells.ts';

const MAX_CELL_LENGTH = 80;
const MAX_REMEMBERED = 20_000;

/** What completes a number that is written without its country code, or its area code. */
export interface DiallingArea {
  country?: CountryCode;
  areaCode?: string;
}

interface PhoneCell {
  phone?: string;
  /** The message continues a sentence that starts with the cell's text. */
  warning?: { code: string; message: string };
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
  if (SCIENTIFIC_NOTATION.test(cell)) {
    const message =
      'has lost digits in a spreadsheet. Format the column as text and type it again.';

    return { warning: { code: 'phone_invalid', message } };
  }

  // A label, a spreadsheet's mark of text, or the ".0" of a number that passed through a float.
  const text = cell.replace(/^('|(tel|ph|phone|mob)[.:]+ ?)/i, '').replace(/^(\d{7,})[.,]0$/, '$1');

  if (text.length <= MAX_CELL_LENGTH) {
    const phone = readOne(text, area);
    if (phone) return { phone };

    const first = firstOfSeveral(text, area);
    if (first) {
      const message = `holds more than one number. The first, ${first}, was kept.`;

      return { phone: first, warning: { code: 'several_phones', message } };
    }
  }

  const message = area.country
    ? `is not a whole phone number in ${area.country}. If it lacks its area code, give areaCode.`
    : 'is not a phone number with a country code. Add that, or give country.';

  return { warning: { code: 'phone_invalid', message } };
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
