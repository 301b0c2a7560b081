import { MINUTE_MS } from '../../../base/kernel/clock.ts';
import { unique } from '../../../base/kernel/lists.ts';
import { roughMeters, secondsFrom } from '../../../field/tracks/fix.ts';
import { type Day, type Doubt, doubtAll, type SeenVisit } from '../day.ts';
import { ROUTE_WINDOW_MS } from './movement.ts';

// A receiver's error is never zero and never constant. A made-up position often is both.

export const ON_PIN_METERS = 0.5;

/** A phone by a shop is seldom this close, and a list's pin is seldom this good. */
export const NEAR_PIN_METERS = 3;
const MIN_NEAR_PINS = 4;
const MIN_NEAR_SHARE = 0.75;

/** Wi-Fi gives one position again and again, but never claims to be as sharp as this. */
export const SATELLITE_ACCURACY_METERS = 10;

/** Phones round their accuracy and hold it for a while, but not from shop to shop. */
const MIN_CONSTANT_POINTS = 20;
const MIN_CONSTANT_MS = 30 * MINUTE_MS;
const MIN_CONSTANT_POINTS_AT_ONE_STORE = 120;

/** The shops of a mall may share one pin, which then counts once. */
function countPins(visits: SeenVisit[]): number {
  return unique(visits.map(({ pin }) => `${pin.latitude},${pin.longitude}`)).length;
}

export function fixOnPin({ visits }: Day): Doubt[] {
  const judged = visits.filter((visit) => !visit.mayBePinnedFromFix);
  const within = (meters: number): SeenVisit[] =>
    judged.filter(({ fix, pin }) => roughMeters(fix, pin) <= meters);
  const [on, near] = [within(ON_PIN_METERS), within(NEAR_PIN_METERS)];

  const isMostlyNear =
    countPins(near) >= Math.max(MIN_NEAR_PINS, MIN_NEAR_SHARE * countPins(judged));
  if (!isMostlyNear && countPins(on) < 2) return [];

  const doubted = isMostlyNear ? near : on;
  const withinMeters = doubted.length > on.length ? NEAR_PIN_METERS : ON_PIN_METERS;

  return doubtAll(doubted, {
    reason: 'fix_on_pin',
    params: { stores: countPins(doubted), withinMeters },
  });
}

/** The later of the two is doubted. On one day, a phone that lies still repeats its last fix. */
export function repeatedCoordinates({ visits, returns }: Day): Doubt[] {
  const isSharp = ({ fix }: SeenVisit): boolean =>
    (fix.accuracyMeters ?? Infinity) < SATELLITE_ACCURACY_METERS;
  const placeOf = ({ fix }: SeenVisit): string => `${fix.latitude},${fix.longitude}`;
  const twins = Map.groupBy(returns.filter(isSharp), placeOf);

  return visits.filter(isSharp).flatMap((visit) =>
    (twins.get(placeOf(visit)) ?? []).map((twin): Doubt => {
      const [earlier, later] = twin.fix.atMs < visit.fix.atMs ? [twin, visit] : [visit, twin];
      const params = {
        retailerName: earlier.retailerName,
        secondsLater: secondsFrom(later.fix, earlier.fix),
      };

      return { visit: later, why: { reason: 'repeated_coordinates', params } };
    }),
  );
}

export function constantAccuracy({ visits, route }: Day): Doubt[] {
  const [first, last] = [route[0], route.at(-1)];

  // Some trackers give no accuracy, or 0 for "unknown".
  if (!first?.accuracyMeters || !last) return [];
  if (route.some((fix) => fix.accuracyMeters !== first.accuracyMeters)) return [];

  const covered = visits.filter(
    ({ fix }) =>
      fix.atMs >= first.atMs - ROUTE_WINDOW_MS && fix.atMs <= last.atMs + ROUTE_WINDOW_MS,
  );
  const leastPoints =
    countPins(covered) > 1 ? MIN_CONSTANT_POINTS : MIN_CONSTANT_POINTS_AT_ONE_STORE;
  if (route.length < leastPoints || last.atMs - first.atMs < MIN_CONSTANT_MS) return [];

  const params = {
    points: route.length,
    accuracyMeters: first.accuracyMeters,
    seconds: secondsFrom(first, last),
  };

  return doubtAll(covered, { reason: 'constant_accuracy', params });
}
