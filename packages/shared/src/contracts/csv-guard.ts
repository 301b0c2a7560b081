/** Text that a spreadsheet would run as a formula, or that already looks guarded. */
const NEEDS_GUARD = /^'*[=+\-@\t\r＝＋－＠]/;

/** Tells Excel that the file is UTF-8. */
export const CSV_BYTE_ORDER_MARK = '\uFEFF';

/** A leading apostrophe keeps a formula from running. */
export function guardCell(text: string): string {
  return NEEDS_GUARD.test(text) ? `'${text}` : text;
}

/** Undoes the guard, so that an export imports back unchanged. */
export function unguardCell(text: string): string {
  return text.startsWith("'") && NEEDS_GUARD.test(text) ? text.slice(1) : text;
}
