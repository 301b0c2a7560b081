import { unguardCell } from '../../base/kernel/csv.ts';

/** What a failed formula or a database dump leaves in a cell. */
const NO_VALUE = /^(#(N\/A|NV|REF!|VALUE!|NAME\?|DIV\/0!|NUM!|NULL!)|NULL|\\N)$/;

/** What people type where they have no number or address. */
export const PLACEHOLDER = /^([-–—?.]+|n\/?a|n\.a\.|none|null|nil|nan|unknown|tbd)$/i;

/** A spreadsheet shows a long number this way, and saves only the digits that it shows. */
export const SCIENTIFIC_NOTATION = /^\d([.,]\d+)?e\+\d+$/i;

const UNTIDY = /[^ -~]|^ | $| {2}/;

/** Without stray spaces and invisible characters. Line breaks stay. */
export function tidy(text: string): string {
  if (!UNTIDY.test(text)) return text;

  return text
    .toWellFormed()
    .normalize('NFC')
    .replace(/[^\P{Cc}\s]|[\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/gu, '')
    .replace(/\s+/g, (gap) => (/[\r\n]/.test(gap) ? '\n' : ' '))
    .trim();
}

/** A spreadsheet cell's text, without the wrapping that kept it text: `="007"`, `'=A1`. */
export function spreadsheetText(cell: string): string {
  // The CSV parser leaves the quotes on a cell that has spaces after them.
  const wrapped = /^="([^"]*)"$/.exec(cell.trim()) ?? /^"(.*)"[ \t]+$/s.exec(cell);
  const text = tidy(unguardCell(tidy(wrapped?.[1]?.replaceAll('""', '"') ?? cell)));

  return NO_VALUE.test(text) ? '' : text;
}

/** For a problem to quote: on one line, and short. */
export function excerpt(text: string): string {
  const line = text.replaceAll('\n', ' ');

  return line.length > 60 ? `${line.slice(0, 60).toWellFormed()}…` : line;
}
