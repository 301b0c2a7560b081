import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { nextTryAt } from './retry-schedule.ts';

const failedAt = new Date('2026-03-02T09:00:00Z');

function delaySeconds(failureCount: number, retryAfter: string | null = null, chance = 0) {
  const at = nextTryAt({ failureCount, failedAt, retryAfter }, [5, 300], chance);

  return at && (at.getTime() - failedAt.getTime()) / 1000;
}

test('follows the schedule to its end', () => {
  expect([1, 2, 3].map((failures) => delaySeconds(failures))).toEqual([5, 300, null]);
});

test('jitter adds up to a fifth', () => {
  expect(delaySeconds(2, null, 1)).toBe(360);
});

test.each([
  ['120', 120],
  ['Mon, 02 Mar 2026 09:10:00 GMT', 600],
  ['1', 5],
  ['Mon, 02 Mar 2026 08:00:00 GMT', 5],
  ['soon', 5],
  ['9'.repeat(400), 86_400],
])('Retry-After %s', (header, seconds) => {
  expect(delaySeconds(1, header)).toBe(seconds);
});

test('no header brings a retry forward or puts it off for long', async () => {
  await fc.assert(
    fc.property(fc.string(), fc.double({ min: 0, max: 1, noNaN: true }), (header, chance) => {
      expect(delaySeconds(1, header, chance)).toBeGreaterThanOrEqual(5);
      expect(delaySeconds(1, header, chance)).toBeLessThanOrEqual(86_400 * 1.2);
    }),
  );
});
