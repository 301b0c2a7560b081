import { unguardCell } from '../../base/kernel/csv.ts';

/** What a database dump leaves in an empty cell. */
const NO_VALUE = /^(NULL|\\N)$/;

/** What a failed formula leaves, in any spreadsheet's language, or a column that is too narrow. */
const ERROR_VALUE =
  /^(#(N\/[ABD]|N\.A\.|NV|Н\/Д|YOK|SAKNAS|I\/T|GETTING_DATA)|#[¡¿]?\p{Lu}[\p{Lu}/0_.]+[!?]|#{3,}|Err:\d{3})$/u;

/** The bytes that follow the first of a UTF-8 letter, as windows-1252 shows them. Quotes apart. */
const TRAIL = String.raw`\u00a1-\u00b3\u00b5-\u00baƒ„†‡ˆ‰Š‹Œ•˜šœžŸ€‚\u00bc-\u00bf`;

const GARBLED = new RegExp(
  [
    // Letters that were lost on saving.
    String.raw`\uFFFD|\?{3}|(^|\s)\?\?|\p{L}\?{1,2}\p{L}(?!\w*=)`,
    // UTF-8 that was opened as windows-1252,
    String.raw`Ã[\u00a1-\u00bf]|â€|[ÂÃÄÅÐØÙ][${TRAIL}]|[à-ï][${TRAIL}»][${TRAIL}»«´‘’“”–—…™›]`,
    // as Mac Roman, or as Shift JIS.
    String.raw`√[^ -~]|‚Ä|¬[∞∫™]|‡[§•∏]|[縺繧繝].*[縺繧繝]`,
  ].join('|'),
  'u',
);

/** Stands in for a name. Stricter than `PLACEHOLDER`, since Nan and Nil are names. */
export const NO_NAME = /^([-–—.]+|n\/a|n\.a\.|null)$/i;

/** What people type where they have no number or address. */
export const PLACEHOLDER =
  /^([-–—－?.]+|n\/?a|n\.a\.|[ns]\/d|s\/n|none|null|nil|nan|unknown|tbd|not available|no aplica|sin datos?|não (se aplica|informado)|tidak ada|なし|無)$/i;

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

export function isErrorValue(text: string): boolean {
  return ERROR_VALUE.test(text);
}

export function isGarbled(text: string): boolean {
  return /[^ -~]|\?/.test(text) && GARBLED.test(text);
}

/** For a problem to quote: on one line, and short. */
export function excerpt(text: string): string {
  const line = text.replaceAll('\n', ' ');

  return line.length > 60 ? `${line.slice(0, 60).toWellFormed()}…` : line;
}
