import { MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import type { SeededRandom } from '../../drill/seeded-random.ts';
import type { Call, Fix } from '../scene.ts';
import { type Journey, near, placeAt, type Range, type Stop } from './movement.ts';

/** Some phones state only a few accuracies. */
const ACCURACY_STEPS = [5, 10, 30, 50, 65];

const OUTDOOR_METERS: Range = [3, 14];

const RECORDERS = ['steady', 'sleeping', 'foreground', 'none'] as const;

export interface Phone {
  recorder: (typeof RECORDERS)[number];
  intervalSeconds: number;
  /** How far a sleeping tracker must be carried to wake. */
  wakeMeters: number;
  indoorMeters: Range;
  hasSteppedAccuracy: boolean;
  /** Whether the rep taps on arriving and on finishing. */
  taps: boolean;
}

export function somePhone(random: SeededRandom, given: Partial<Phone> = {}): Phone {
  return {
    recorder: random.pick(['steady', 'steady', ...RECORDERS] as const),
    intervalSeconds: random.pick([15, 30, 60, 120, 300]),
    wakeMeters: Math.round(random.between(75, 500)),
    indoorMeters: [4, random.between(15, 60)],
    hasSteppedAccuracy: random.chance(0.3),
    taps: random.chance(0.6),
    ...given,
  };
}

export function describePhone(phone: Phone): string {
  const every = `every ${phone.intervalSeconds} s`;
  const route = {
    steady: `a point ${every}`,
    sleeping: `a point ${every} after ${phone.wakeMeters} m`,
    foreground: `a point ${every} while the app is open`,
    none: 'no route',
  }[phone.recorder];

  return [
    route,
    phone.taps ? 'taps' : 'no taps',
    ...(phone.hasSteppedAccuracy ? ['stepped accuracy'] : []),
  ].join(', ');
}

export function fixOn(random: SeededRandom, phone: Phone, journey: Journey, atMs: number): Fix {
  const isIndoors = journey.stops.some((stop) => atMs >= stop.fromMs && atMs <= stop.untilMs);
  const meters = random.between(...(isIndoors ? phone.indoorMeters : OUTDOOR_METERS));
  const step = phone.hasSteppedAccuracy ? ACCURACY_STEPS.find((one) => one >= meters) : undefined;

  return {
    // Two fixes in three lie within their stated accuracy.
    ...near(random, placeAt(journey.path, atMs), 0, 1.5 * meters),
    accuracyMeters: step ?? Number(meters.toFixed(3)),
    atMs: Math.round(atMs),
  };
}

export function callAt(random: SeededRandom, phone: Phone, journey: Journey, stop: Stop): Call {
  const fixAfter = (...share: Range): Fix =>
    fixOn(
      random,
      phone,
      journey,
      stop.fromMs + (stop.untilMs - stop.fromMs) * random.between(...share),
    );
  const remembersToFinish = random.chance(0.9);

  return {
    store: stop.store,
    location: fixAfter(0.1, 0.9),
    arrival: phone.taps ? fixAfter(0, 0.1) : undefined,
    departure: phone.taps && remembersToFinish ? fixAfter(0.9, 1) : undefined,
  };
}

export function routeOf(
  random: SeededRandom,
  phone: Phone,
  journey: Journey,
  calls: Call[],
): Fix[] {
  const startMs = journey.path[0]?.atMs ?? 0;
  const endMs = journey.path.at(-1)?.atMs ?? 0;
  const openedAtMs = [startMs, endMs, ...calls.map((call) => call.location.atMs)];
  const route: Fix[] = [];

  function records(atMs: number): boolean {
    const last = route.at(-1);

    switch (phone.recorder) {
      case 'sleeping':
        return !last || distanceMeters(last, placeAt(journey.path, atMs)) >= phone.wakeMeters;
      case 'foreground':
        return openedAtMs.some((openMs) => Math.abs(openMs - atMs) <= 1.5 * MINUTE_MS);
      default:
        return phone.recorder === 'steady';
    }
  }

  const intervalMs = phone.intervalSeconds * SECOND_MS;

  for (let atMs = startMs; atMs <= endMs; atMs += intervalMs * random.between(0.9, 1.1)) {
    if (records(atMs)) route.push(fixOn(random, phone, journey, atMs));
  }

  return route;
}
