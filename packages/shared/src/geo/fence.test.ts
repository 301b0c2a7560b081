import { assert, double, integer, property, record } from 'fast-check';
import { expect, test } from 'vitest';
import { distanceMeters, pointAt } from './distance.ts';
import { checkFence } from './fence.ts';
import { polygonCentre, polygonContains, polygonFault } from './polygon.ts';

const anywhere = record({
  latitude: double({ min: -80, max: 80, noNaN: true }),
  longitude: double({ min: -180, max: 180, noNaN: true }),
});
const bearing = integer({ min: 0, max: 359 });
const at = (latitude, longitude) => ({ latitude, longitude });

test('the boundary of a circle is inside, and a millimetre beyond is not', async () => {
  await assert(
    property(anywhere, integer({ min: 1, max: 5000 }), bearing, (pin, meters, degrees) => {
      const fix = pointAt(pin, meters, degrees);
      const radius = distanceMeters(pin, fix);

      expect(checkFence({ ...pin, geofence: null }, fix, radius).isInside).toBe(true);
      expect(checkFence({ ...pin, geofence: null }, fix, radius - 0.001).isInside).toBe(false);
    }),
  );
});

test('a regular polygon holds its middle and its corners, and nothing further out', async () => {
  await assert(
    property(anywhere, integer({ min: 4, max: 12 }), bearing, (middle, corners, degrees) => {
      const vertices = Array.from({ length: corners }, (_, n) =>
        pointAt(middle, 100, (n * 360) / corners),
      );

      expect(polygonFault(vertices)).toBeNull();
      expect(distanceMeters(polygonCentre(vertices), middle)).toBeLessThan(0.1);
      expect(vertices.every((vertex) => polygonContains(vertices, vertex))).toBe(true);
      expect(polygonContains(vertices, pointAt(middle, 69, degrees))).toBe(true);
      expect(polygonContains(vertices.toReversed(), pointAt(middle, 101, degrees))).toBe(false);
    }),
  );
});

test.each([
  ['crosses_itself', [at(0, 0), at(1, 1), at(0, 1), at(1, 0)]],
  ['too_few_vertices', [at(0, 0), at(1, 1), at(0, 0)]],
  ['no_area', [at(0, 0), at(1, 1), at(2, 2)]],
  ['circles_pole', [at(80, 0), at(80, 120), at(80, -120)]],
])('a polygon is no fence: %s', (fault, vertices) => {
  expect(polygonFault(vertices)).toBe(fault);
});
