import { expect, test } from 'vitest';
import { codeAt, importSecret } from './code.ts';

// RFC 6238, appendix B: the last six digits of its SHA-1 rows.
test.each([
  [59, '287082'],
  [1_111_111_109, '081804'],
  [1_234_567_890, '005924'],
  [20_000_000_000, '353130'],
])('at %i seconds the code is %s', async (seconds, code) => {
  const key = await importSecret(new TextEncoder().encode('12345678901234567890'));

  expect(await codeAt(key, seconds * 1000)).toBe(code);
});
