import { MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import { distanceMeters, pointAt } from '@fieldproof/shared/geo/distance';
import { times } from '../../drill/organisation.ts';
import type { SeededRandom } from '../../drill/seeded-random.ts';
import type { Store } from '../scene.ts';

const MAX_PIN_ERROR_METERS = 60;

export type Range = readonly [least: number, most: number];

export const TRANSPORTS = {
  foot: { metersPerSecond: [1, 1.6], spacingMeters: [30, 450] },
  scooter: { metersPerSecond: [4, 11], spacingMeters: [200, 2500] },
  car: { metersPerSecond: [7, 24], spacingMeters: [800, 12_000] },
} as const satisfies Record<string, Record<string, Range>>;

export type Transport = keyof typeof TRANSPORTS;

export interface Waypoint {
  place: Point;
  atMs: number;
}

export interface Stop {
  store: Store;
  fromMs: number;
  untilMs: number;
}

/** Where a phone was, or claims to have been. It moves evenly from one waypoint to the next. */
export interface Journey {
  path: Waypoint[];
  stops: Stop[];
}

export function wholeBetween(random: SeededRandom, least: number, most: number): number {
  return Math.floor(random.between(least, most + 1));
}

export function near(random: SeededRandom, place: Point, ...meters: Range): Point {
  const { latitude, longitude } = pointAt(place, random.between(...meters), random.between(0, 360));

  return { latitude: Number(latitude.toFixed(7)), longitude: Number(longitude.toFixed(7)) };
}

export function storeAt(random: SeededRandom, place: Point): Store {
  return { place, pin: near(random, place, 0, MAX_PIN_ERROR_METERS) };
}

/** Stores one after another, along a way that wanders. */
export function beatFrom(
  random: SeededRandom,
  home: Point,
  count: number,
  spacingMeters: Range,
): Store[] {
  let place = home;
  let bearing = random.between(0, 360);

  return times(count, () => {
    bearing += random.between(-70, 70);
    place = pointAt(place, random.between(...spacingMeters), bearing);

    return storeAt(random, place);
  });
}

function partWay(from: Point, to: Point, share: number): Point {
  return {
    latitude: from.latitude + (to.latitude - from.latitude) * share,
    longitude: from.longitude + (to.longitude - from.longitude) * share,
  };
}

export function placeAt(path: Waypoint[], atMs: number): Point {
  const nextIndex = path.findIndex((waypoint) => waypoint.atMs > atMs);
  const next = path.at(nextIndex);
  const last = nextIndex > 0 ? path[nextIndex - 1] : undefined;

  if (!next) throw new Error('A path needs a waypoint.');
  if (!last) return next.place;

  return partWay(last.place, next.place, (atMs - last.atMs) / (next.atMs - last.atMs));
}

export interface Traveller extends Journey {
  /** Goes straight there in that time, however far it is. */
  move(place: Point, ms: number): void;
  wait(ms: number): void;
  /** Goes round a corner, and may be held up at it. */
  travel(place: Point, transport: Transport): void;
  stay(store: Store, ms: number): void;
}

export function setOut(random: SeededRandom, start: Waypoint): Traveller {
  const path = [start];
  const stops: Stop[] = [];
  let here = start;

  function move(place: Point, ms: number): void {
    here = { place, atMs: here.atMs + Math.round(ms) };
    path.push(here);
  }

  const wait = (ms: number): void => move(here.place, ms);

  return {
    path,
    stops,
    move,
    wait,

    travel(place, transport) {
      const detourMeters = distanceMeters(here.place, place) / 3;
      const corner = near(random, partWay(here.place, place, 0.5), 0, detourMeters);
      const speed: Range = TRANSPORTS[transport].metersPerSecond;
      const go = (to: Point): void =>
        move(to, (distanceMeters(here.place, to) / random.between(...speed)) * SECOND_MS);

      go(corner);
      if (random.chance(0.4)) wait(random.between(0, 1.5) * MINUTE_MS);
      go(place);
    },

    stay(store, ms) {
      const fromMs = here.atMs;

      wait(ms);
      stops.push({ store, fromMs, untilMs: here.atMs });
    },
  };
}
