import { lacksOutsideData, readOutsideJson } from '@fieldproof/testkit/outside-data';
import { expect, test } from 'vitest';
import { findStep, stepAt } from './authenticator.ts';

test.skipIf(lacksOutsideData)(
  'the SHA-1 codes of RFC 6238 match at their own step, and no other',
  () => {
    const { vectors } = readOutsideJson('data/vectors/totp.json');
    const sha1 = vectors.filter(({ algorithm }) => algorithm === 'SHA1');

    expect(sha1).toHaveLength(6);

    for (const { secret_ascii, unix_time, code_6 } of sha1) {
      const step = stepAt(new Date(unix_time * 1000));
      const found = [-1, 0, 1, 2].map((off) =>
        findStep(Buffer.from(secret_ascii), code_6, [step + off]),
      );

      expect(found).toEqual([null, step, null, null]);
    }
  },
);

test('six letters of another script are a wrong code, not a fault', () => {
  expect(findStep(Buffer.alloc(20), 'कखगघङच', [1])).toBeNull();
});
