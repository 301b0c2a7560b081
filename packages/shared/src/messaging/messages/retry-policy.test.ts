import { expect, test } from 'vitest';
import { failure } from '../providers/failures.ts';
import { retryDelayMs } from './retry-policy.ts';

const FIRST = { isCode: false, refusals: 1, hasUntriedProvider: false, jitter: 1 };

test.each([
  ['retry', {}, 2000],
  ['retry', { jitter: 0 }, 1000],
  ['retry', { refusals: 4, hasUntriedProvider: true }, 60_000],
  ['retry', { refusals: 8 }, null],
  ['retry', { isCode: true, hasUntriedProvider: true }, 0],
  ['retry', { isCode: true }, 1000],
  ['account_fault', { hasUntriedProvider: true }, 0],
  ['account_fault', {}, 62_000],
  ['account_fault', { isCode: true }, null],
  ['permanent', { hasUntriedProvider: true }, null],
  ['unknown', { isCode: true, hasUntriedProvider: true }, null],
] as const)('after %s with %j the wait is %s', (outcome, situation, delayMs) => {
  expect(retryDelayMs({ ...failure('rejected'), outcome }, { ...FIRST, ...situation })).toBe(
    delayMs,
  );
});

test("the provider's Retry-After is waited out", () => {
  expect(retryDelayMs({ ...failure('throttled'), retryAfterSeconds: 30 }, FIRST)).toBe(32_000);
});
