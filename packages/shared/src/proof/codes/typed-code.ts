import { toAsciiDigits } from '../../contracts/digits.ts';

export const CODE_DIGITS = 6;

/** Any script's digits are read. Spaces and dashes between digits do not count. A leading zero does. */
export function tidyCode(typed: string): string {
  return toAsciiDigits(typed.normalize('NFKC')).replace(/[\s\p{Cf}-]/gu, '');
}
