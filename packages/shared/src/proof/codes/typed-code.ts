export const CODE_DIGITS = 6;

/** Spaces and dashes between digits do not count. A leading zero does. */
export function tidyCode(typed: string): string {
  return typed.normalize('NFKC').replace(/[\s\p{Cf}-]/gu, '');
}
