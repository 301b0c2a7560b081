import { pointAt } from '@fieldproof/shared/geo/distance';
import { array, assert, constantFrom, integer, property, tuple } from 'fast-check';
import { expect, test } from 'vitest';
import { finished, isAtStore, withReading } from './draft-fixes.ts';
import { newDraft, withCode } from './draft.ts';
import { fromSubmission, toSubmission } from './submission.ts';

const START_MS = Date.parse('2027-03-02T09:00:00Z');
const PLACE = {
  store: { latitude: 12.9116, longitude: 77.6389, geofence: null },
  settings: { maxAccuracyMeters: 100, defaultRadiusMeters: 200, maxFixAgeSeconds: 120 },
};

function fixAt(seconds: number, accuracyMeters = 10, metersAway = 20) {
  const fixedAt = new Date(START_MS + seconds * 1000).toISOString();

  return { ...pointAt(PLACE.store, metersAway), accuracyMeters, fixedAt };
}

const opened = (method = 'authenticator') => ({
  ...newDraft('visit', method),
  shopOpen: true,
  orderPlaced: true,
});

const read = (draft, ...fixes) => fixes.reduce((old, fix) => withReading(old, fix, PLACE), draft);
const typed = (draft, fix) => withCode(draft, '048213', { now: new Date(fix.fixedAt), fix });
const sent = (draft, fix) =>
  toSubmission(finished(draft, fix, PLACE), 'store', { form: { version: 0, questions: [] } });

test('the first fix at the store is the arrival, and the one at the finish the departure', () => {
  const far = read(opened(), fixAt(0, 10, 3000), fixAt(30, 900));
  const there = read(far, fixAt(600), fixAt(620, 5));

  expect(far.arrival).toBeUndefined();
  expect(sent(typed(there, fixAt(700)), fixAt(1500))).toMatchObject({
    arrival: fixAt(600),
    departure: fixAt(1500),
  });
});

test('going away before the code undoes the arrival, and a wandering fix does not', () => {
  expect(read(opened(), fixAt(0), fixAt(60, 10, 900), fixAt(900)).arrival).toEqual(fixAt(900));
  expect(read(opened(), fixAt(0, 10, 190), fixAt(9, 10, 215)).arrival).toEqual(fixAt(0, 10, 190));
});

test.each([undefined, fixAt(900, 10, 3000), fixAt(900, 2000)])(
  'a finish at %j has no departure, and is still sent',
  (fix) => {
    expect(sent(typed(read(opened(), fixAt(0)), fixAt(60)), fix)).toMatchObject({
      location: fixAt(60),
      departure: undefined,
    });
  },
);

test('a correction keeps its stay, extends it at once, and starts another after a return', () => {
  const first = sent(typed(read(opened(), fixAt(0)), fixAt(60)), fixAt(300));
  const retyped = (seconds: number) =>
    sent(
      typed(read(fromSubmission(first, 'code_invalid'), fixAt(seconds)), fixAt(seconds + 10)),
      fixAt(seconds + 20),
    );

  expect(sent(read(fromSubmission(first, 'fix_stale'), fixAt(9000)), fixAt(9010))).toEqual(first);
  expect(retyped(330)).toMatchObject({ arrival: fixAt(0), departure: fixAt(350) });
  expect(retyped(9000)).toMatchObject({ arrival: fixAt(9000), departure: fixAt(9020) });
  expect(fromSubmission({ ...first, departure: undefined }, 'fix_stale').arrival).toBeUndefined();
});

test('a sharper fix replaces a coarse one while it is fresh, and goes beside it later', () => {
  const coarse = typed(opened(), fixAt(0, 350));

  expect(sent(read(coarse, fixAt(120)))).toMatchObject({
    location: fixAt(120),
    betterLocation: undefined,
    arrival: fixAt(120),
  });
  expect(sent(read(coarse, fixAt(121), fixAt(200, 4)))).toMatchObject({
    location: fixAt(0, 350),
    betterLocation: fixAt(121),
  });
  expect(read(coarse, fixAt(60, 10, 900), fixAt(7200))).toBe(coarse);
});

test('no reading makes the fix worse or stale, or touches the code or its time', async () => {
  const reading = tuple(integer({ min: 3, max: 600 }), integer({ min: 0, max: 600 }));
  const method = constantFrom('sms', 'authenticator');

  await assert(
    property(method, reading, array(reading), (name, first, later) => {
      let draft = typed(opened(name), fixAt(0, ...first));

      for (const [index, next] of later.entries()) {
        const before = draft.fix;

        draft = read(draft, fixAt(40 * (index + 1), ...next));

        expect(draft).toMatchObject({ code: '048213', capturedAt: fixAt(0).fixedAt });
        expect(draft.fix.accuracyMeters).toBeLessThanOrEqual(before.accuracyMeters);
        expect(Date.parse(draft.fix.fixedAt) - START_MS).toBeLessThanOrEqual(120_000);
        expect(isAtStore(before, PLACE) && !isAtStore(draft.fix, PLACE)).toBe(false);
      }
    }),
  );
});
