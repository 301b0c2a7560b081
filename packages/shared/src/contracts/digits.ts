const DECIMAL_DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits together, from zero to nine. Some such runs adjoin. */
function valueOfDigit(digit: string): number {
  const codePoint = digit.codePointAt(0) ?? 0;
  let runStart = codePoint;

  while (DECIMAL_DIGIT.test(String.fromCodePoint(runStart - 1))) runStart -= 1;

  return (codePoint - runStart) % 10;
}

/** Writes the decimal digits of every script as 0 to 9, and leaves all else as it is. */
export function toAsciiDigits(text: string): string {
  return text.replace(/(?![0-9])\p{Nd}/gu, (digit) => String(valueOfDigit(digit)));
}
