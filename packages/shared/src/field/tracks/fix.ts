import { MINUTE_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import type { Point } from '../../contracts/geofence.ts';
import { distanceMeters } from '../../geo/distance.ts';

/** One position on a track. */
export interface Fix extends Point {
  atMs: number;
  accuracyMeters: number | null;
}

const EARTH_RADIUS_METERS = 6_371_009;
const RADIANS_PER_DEGREE = Math.PI / 180;

/** Phones' clocks run a little ahead. Beyond this, a time is in the future. */
export function latestBelievableMs(now: Date): number {
  return now.getTime() + 5 * MINUTE_MS;
}

/** On a sphere: within 0.6% of the geodesic and far quicker. For decisions, never for lengths. */
export function roughMeters(from: Point, to: Point): number {
  const north = Math.sin(((to.latitude - from.latitude) * RADIANS_PER_DEGREE) / 2);
  const east = Math.sin(((to.longitude - from.longitude) * RADIANS_PER_DEGREE) / 2);
  const narrowing =
    Math.cos(from.latitude * RADIANS_PER_DEGREE) * Math.cos(to.latitude * RADIANS_PER_DEGREE);

  return (
    2 * EARTH_RADIUS_METERS * Math.asin(Math.min(1, Math.sqrt(north ** 2 + narrowing * east ** 2)))
  );
}

/** Negative when `b` came first. */
export function secondsFrom(a: Pick<Fix, 'atMs'>, b: Pick<Fix, 'atMs'>): number {
  return (b.atMs - a.atMs) / SECOND_MS;
}

export function secondsBetween(a: Pick<Fix, 'atMs'>, b: Pick<Fix, 'atMs'>): number {
  return Math.abs(secondsFrom(a, b));
}

export function lengthMeters(line: Point[]): number {
  return line.reduce(
    (sum, point, index) => sum + distanceMeters(line[index - 1] ?? point, point),
    0,
  );
}

/** The mean of `count` nearby points, once `next` has joined them. Safe across the date line. */
export function meanWith(mean: Point, count: number, next: Point): Point {
  const eastward = wrapLongitude(next.longitude - mean.longitude);

  return {
    latitude: mean.latitude + (next.latitude - mean.latitude) / (count + 1),
    longitude: wrapLongitude(mean.longitude + eastward / (count + 1)),
  };
}

export function centreOf(points: Point[]): Point {
  return points.reduce((mean, next, count) => meanWith(mean, count, next));
}

function wrapLongitude(degrees: number): number {
  return degrees - 360 * Math.round(degrees / 360);
}
