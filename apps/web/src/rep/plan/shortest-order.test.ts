import { distanceMeters, pointAt } from '@fieldproof/shared/geo/distance';
import { array, assert, integer, property, tuple } from 'fast-check';
import { expect, test } from 'vitest';
import { shortestOrder } from './shortest-order.ts';

const START = { latitude: 12.9116, longitude: 77.6389 };

const place = tuple(integer({ min: 0, max: 9000 }), integer({ min: 0, max: 359 })).map(
  ([meters, bearing]) => pointAt(START, meters, bearing),
);

const lengthOf = (stops) =>
  stops.reduce((sum, stop, index) => sum + distanceMeters(stops[index - 1] ?? START, stop), 0);

function bruteForce(from, stops): number {
  if (stops.length === 0) return 0;

  return Math.min(
    ...stops.map(
      (stop, index) => distanceMeters(from, stop) + bruteForce(stop, stops.toSpliced(index, 1)),
    ),
  );
}

test('a few stops come in the shortest order there is', async () => {
  await assert(
    property(array(place, { maxLength: 7 }), (stops) => {
      expect(lengthOf(shortestOrder(START, stops))).toBeCloseTo(bruteForce(START, stops), 2);
    }),
    { seed: 1, numRuns: 80 },
  );
});

test('a long day keeps every stop, gets no longer, and comes out the same each time', async () => {
  await assert(
    property(array(place, { minLength: 30, maxLength: 60 }), (places) => {
      const stops = places.map((each, id) => ({ ...each, id }));
      const ordered = shortestOrder(START, stops);

      expect(ordered.toSorted((one, other) => one.id - other.id)).toEqual(stops);
      expect(lengthOf(ordered)).toBeLessThanOrEqual(lengthOf(stops));
      expect(shortestOrder(START, stops)).toEqual(ordered);
    }),
    { seed: 1, numRuns: 4 },
  );
});
