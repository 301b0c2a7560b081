import { lacksOutsideData, readOutsideJson } from '@fieldproof/testkit/outside-data';
import { cleanDrive, noisyJourney, walkWithStops } from '@fieldproof/testkit/traces';
import { array, assert, double, integer, property, record } from 'fast-check';
import { describe, expect, test } from 'vitest';
import { distanceMeters, pointAt } from '../../geo/distance.ts';
import { type Fix, lengthMeters } from './fix.ts';
import { traceRoute } from './route.ts';

const ORIGIN = { latitude: 12.9, longitude: 77.6 };

const inOrder = (fixes: Fix[]) => fixes.toSorted((a, b) => a.atMs - b.atMs);

function fixAt(seconds: number, north: number, east = 0, origin = ORIGIN): Fix {
  return { ...pointAt(pointAt(origin, north), east, 90), atMs: seconds * 1000, accuracyMeters: 10 };
}

const series = (count: number, make: (index: number) => Fix) =>
  Array.from({ length: count }, (_, index) => make(index));

function lengthBetween(line: Fix[], fromMs: number, toMs: number) {
  const first = line.findLastIndex((fix) => fix.atMs <= fromMs);

  return lengthMeters(line.slice(first, line.findIndex((fix) => fix.atMs >= toMs) + 1));
}

describe.skipIf(lacksOutsideData)('real traces', () => {
  test('the clean drive keeps at least 97% of its length, and has no stop', () => {
    const route = traceRoute(inOrder(cleanDrive()));

    expect(route.rawDistanceMeters).toBeCloseTo(11_824.3, 0);
    expect(route.distanceMeters).toBeGreaterThan(0.97 * route.rawDistanceMeters);
    expect(route.stops).toEqual([]);
  });

  test('the noisy journey lands between 67 and 90 km', () => {
    const route = traceRoute(inOrder(noisyJourney()));

    expect(route.rawDistanceMeters / 1000).toBeCloseTo(199.3, 1);
    expect(route.distanceMeters).toBeGreaterThan(67_232);
    expect(route.distanceMeters).toBeLessThan(90_000);
  });

  test('the walk loses most of the jitter in its stops, and keeps its legs', () => {
    const expected = readOutsideJson('data/traces/expected.json')['walk-with-stops.csv'];
    const stops = expected.indicative_stops.map((stop) => ({
      fromMs: Date.parse(stop.start),
      toMs: Date.parse(stop.start) + stop.duration_s * 1000,
      jitterMeters: stop.raw_length_m,
    }));
    const jitterMeters = stops.reduce((sum, stop) => sum + stop.jitterMeters, 0);
    const fixes = walkWithStops();

    const route = traceRoute(fixes);

    const lostMeters = route.rawDistanceMeters - route.distanceMeters;
    expect(lostMeters).toBeGreaterThan(0.7 * jitterMeters);
    expect(lostMeters).toBeLessThan(jitterMeters);

    for (const { fromMs, toMs } of stops) {
      expect(route.stops.some((s) => s.arrivedAtMs < toMs && s.leftAtMs > fromMs)).toBe(true);
    }

    const departures = [fixes[0]!.atMs, ...stops.map((stop) => stop.toMs)];
    const arrivals = [...stops.map((stop) => stop.fromMs), fixes.at(-1)!.atMs];

    for (const [leg, fromMs] of departures.entries()) {
      expect(lengthBetween(route.line, fromMs, arrivals[leg])).toBeGreaterThan(
        lengthBetween(fixes, fromMs, arrivals[leg]) - 5,
      );
    }
  });
});

test('no fixes make an empty route', () => {
  expect(traceRoute([])).toMatchObject({ start: null, end: null, stops: [], distanceMeters: 0 });
});

test.each([ORIGIN, { latitude: -16.8, longitude: 180 }])(
  'a phone lying still at %j goes nowhere',
  (origin) => {
    const route = traceRoute(
      series(720, (i) => fixAt(i * 10, 20 * Math.sin(i * 2.4), 20 * Math.cos(i * 1.7), origin)),
    );

    expect(route.rawDistanceMeters).toBeGreaterThan(10_000);
    expect(route.distanceMeters).toBeLessThan(50);
    expect(route.stops).toHaveLength(1);
    expect(distanceMeters(route.stops[0]!, origin)).toBeLessThan(5);
  },
);

test.each([1, 10, 60, 300])('a jump of 15 km and back is dropped, at a fix each %i s', (step) => {
  const fixes = series(40, (i) => fixAt(i * step, i * step * 10, i === 20 ? 15_000 : 0));

  expect(traceRoute(fixes).distanceMeters).toBeCloseTo(39 * step * 10, -1);
});

test('a false first fix does not disown the rest of the day', () => {
  const fixes = series(30, (i) => fixAt(i * 10, i * 100, i === 0 ? 15_000 : 0));

  expect(traceRoute(fixes).start).toEqual(fixes[1]);
});

test('a coarse fix is left out', () => {
  const coarse = { ...fixAt(300, 1000, 900), accuracyMeters: 1400 };

  expect(traceRoute([fixAt(0, 0), coarse, fixAt(600, 2000)]).distanceMeters).toBeCloseTo(2000, 0);
});

test('both ends of a flight are kept', () => {
  const before = series(5, (i) => fixAt(i * 60, i * 500));
  const after = series(5, (i) => fixAt(7200 + i * 60, 1_200_000 + i * 500));

  expect(traceRoute([...before, ...after]).line).toHaveLength(10);
});

test('a drive out and back keeps its length', () => {
  const fixes = series(41, (i) => fixAt(i * 30, (20 - Math.abs(20 - i)) * 400));

  expect(traceRoute(fixes).distanceMeters).toBeCloseTo(16_000, 0);
});

test('a traffic jam is no stop', () => {
  expect(traceRoute(series(120, (i) => fixAt(i * 10, i * 3))).stops).toEqual([]);
});

describe.each([1.4, 8])('a tracker that sleeps while still, at %d m/s', (speed) => {
  test.each([75, 150, 200, 300, 500])('and wakes after %i m shows all ten stops', (wakeMeters) => {
    const legSeconds = 2000 / speed + 900;
    const fixes = Array.from({ length: 11 }, (_, leg) =>
      series((2000 - wakeMeters) / 25 + 1, (i) => {
        const meters = wakeMeters + i * 25;

        return fixAt(Math.round(leg * legSeconds + meters / speed), leg * 2000 + meters);
      }),
    ).flat();

    const { stops } = traceRoute(fixes);

    expect(stops).toHaveLength(10);

    for (const [leg, stop] of stops.entries()) {
      expect(distanceMeters(stop, pointAt(ORIGIN, (leg + 1) * 2000))).toBeLessThan(50);
      expect(Math.abs(stop.leftAtMs - stop.arrivedAtMs - 900_000)).toBeLessThan(90_000);
    }
  });
});

test.each([
  ['slow traffic', 0.3, 300],
  ['slow traffic', 0.3, 600],
  ['a walk', 1.2, 600],
  ['a walk', 0.8, 900],
  ['a drive through a dead zone', 10, 1200],
])('%s at %d m/s with a fix each %i s is no stop', (_name, speed, step) => {
  expect(traceRoute(series(12, (i) => fixAt(i * step, i * step * speed))).stops).toEqual([]);
});

test('whatever the fixes, the line runs forward in time and stops do not overlap', async () => {
  const offset = double({ min: -300, max: 300, noNaN: true });
  const steps = array(
    record({ gap: integer({ min: 1, max: 1200 }), north: offset, east: offset }),
    {
      size: 'medium',
    },
  );

  await assert(
    property(steps, (moves) => {
      let seconds = 0;
      const route = traceRoute(moves.map((m) => fixAt((seconds += m.gap), m.north, m.east)));
      const stopTimes = route.stops.flatMap((stop) => [stop.arrivedAtMs, stop.leftAtMs]);

      expect(route.line).toEqual(inOrder(route.line));
      expect(stopTimes).toEqual([...new Set(stopTimes)].sort((a, b) => a - b));
      expect(route.distanceMeters).toBe(lengthMeters(route.line));
      expect(route.distanceMeters).toBeLessThanOrEqual(route.rawDistanceMeters + 1e-6);
    }),
  );
});
