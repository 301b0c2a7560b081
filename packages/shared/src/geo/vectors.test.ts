import { lacksOutsideData, readOutside, readOutsideJson } from '@fieldproof/testkit/outside-data';
import { parse } from 'csv-parse/sync';
import { describe, expect, test } from 'vitest';
import { distanceMeters } from './distance.ts';
import { checkFence } from './fence.ts';
import { polygonContains } from './polygon.ts';

const point = ({ lat, lon }) => ({ latitude: Number(lat), longitude: Number(lon) });
const ringOf = (positions) => positions.map(([lon, lat]) => point({ lat, lon }));

describe.skipIf(lacksOutsideData)('independent answers', () => {
  test('distances agree to a centimetre', () => {
    const pairs = parse(readOutside('data/vectors/geodesic.csv'), { columns: true });

    expect(pairs).toHaveLength(600);

    for (const { lat1, lon1, lat2, lon2, distance_m } of pairs) {
      const meters = distanceMeters(
        point({ lat: lat1, lon: lon1 }),
        point({ lat: lat2, lon: lon2 }),
      );

      expect(Math.abs(meters - Number(distance_m))).toBeLessThan(0.01);
    }
  });

  test('polygons hold the points that they should', () => {
    const { polygons } = readOutsideJson('data/vectors/polygons.json');
    const usable = polygons.filter(
      ({ name, within_wgs84_range }) => within_wgs84_range || name === 'across-antimeridian',
    );

    expect(usable).toHaveLength(12);

    for (const { name, geometry, points } of usable) {
      const parts = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;

      for (const sample of points) {
        // A fence is one ring, so a shape with holes is judged ring by ring.
        const holds = (ring) => polygonContains(ringOf(ring), point(sample));
        const isInside = parts.some(([outer, ...holes]) => holds(outer) && !holes.some(holds));
        const isOnAnEdge = sample.expected === 'boundary' && parts.flat().some(holds);

        expect(isInside || isOnAnEdge, `${name} ${JSON.stringify(sample)}`).toBe(
          sample.expected !== 'outside',
        );
      }
    }
  });

  test('a circle does too', () => {
    const [{ center, radius_m, points }] = readOutsideJson('data/vectors/polygons.json').circles;
    const place = { ...point(center), geofence: { circle: { radiusMeters: radius_m } } };

    expect(points.map((sample) => checkFence(place, point(sample), 200).isInside)).toEqual([
      true,
      false,
    ]);
  });
});
