import { expect, test } from 'vitest';
import { doubtsOf, numbersInWords } from './reasons.ts';

const said = (text: string) => ({ reason: 'sentence', params: { text } });

test('a reason is said once for the visits that share it, the weightiest flag first', () => {
  expect(
    doubtsOf([
      { flags: ['clock_skew'], flagDetails: { clock_skew: said('Slow') } },
      { flags: [], flagDetails: {} },
      {
        flags: ['clock_skew', 'off_route'],
        flagDetails: { clock_skew: said('Slow'), off_route: said('2 km') },
      },
      { flags: ['off_route'], flagDetails: { off_route: said('3 km') } },
    ]),
  ).toEqual([
    {
      flag: 'off_route',
      reasons: [
        { text: '2 km', numbers: [3] },
        { text: '3 km', numbers: [4] },
      ],
    },
    { flag: 'clock_skew', reasons: [{ text: 'Slow', numbers: [1, 3] }] },
  ]);
});

test('runs of visits are shortened', () => {
  expect(numbersInWords([2])).toBe('Visit 2');
  expect(numbersInWords([1, 2, 3, 5, 7, 8])).toBe('Visits 1–3, 5, 7–8');
});
