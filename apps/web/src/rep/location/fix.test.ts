import { pointAt } from '@fieldproof/shared/geo/distance';
import { expect, test } from 'vitest';
import { betterFix, judgeFix } from './fix.ts';

const STORE = { latitude: 12.9116, longitude: 77.6389, geofence: null };
const RULES = { maxAccuracyMeters: 100, defaultRadiusMeters: 200 };

function fix(metersAway: number, accuracyMeters: number, seconds = 0) {
  const fixedAt = new Date(Date.UTC(2027, 2, 2, 9, 0, seconds)).toISOString();

  return { ...pointAt(STORE, metersAway), accuracyMeters, fixedAt };
}

test('a sharp fix outlasts a rough one, but not a move or the passing of time', () => {
  const sharp = fix(0, 8);

  expect(betterFix(fix(30, 60), sharp)).toBe(sharp);
  expect(betterFix(sharp, fix(30, 60, 5))).toBe(sharp);
  expect(betterFix(sharp, fix(300, 60, 5))).toEqual(fix(300, 60, 5));
  expect(betterFix(sharp, fix(30, 60, 25))).toEqual(fix(30, 60, 25));
});

test('a coarse fix is inside only if its whole circle is', () => {
  expect(judgeFix(fix(40, 150), STORE, RULES)).toEqual({ kind: 'inside' });
  expect(judgeFix(fix(60, 150), STORE, RULES)).toEqual({ kind: 'coarse' });
});

test('accuracy is judged before the fence, as on the server', () => {
  expect(judgeFix(fix(900, 1400), STORE, RULES)).toEqual({ kind: 'coarse' });
  expect(judgeFix(fix(199, 100), STORE, RULES)).toEqual({ kind: 'inside' });
  expect(judgeFix(fix(201, 10), STORE, RULES)).toEqual({ kind: 'outside', radiusMeters: 200 });
});
