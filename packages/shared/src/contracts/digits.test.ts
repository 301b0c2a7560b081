import { expect, test } from 'vitest';
import { toAsciiDigits } from './digits.ts';

test('reads the digits of every numbering system that has decimal ones', () => {
  const written = Intl.supportedValuesOf('numberingSystem')
    .map((numberingSystem) =>
      new Intl.NumberFormat('en', { numberingSystem, useGrouping: false }).format(9876543210),
    )
    .filter((text) => /^\p{Nd}+$/u.test(text));

  expect(written.length).toBeGreaterThan(50);
  expect(new Set(written.map(toAsciiDigits))).toEqual(new Set(['9876543210']));
});

test('leaves letters, signs and other numerals as they are', () => {
  expect(toAsciiDigits('+९१ दुकान ٤٢ ½ Ⅳ')).toBe('+91 दुकान 42 ½ Ⅳ');
});
