import geographiclib from 'geographiclib-geodesic';
import type { Point } from '../contracts/geofence.ts';

const { WGS84, DISTANCE } = geographiclib.Geodesic;

/** The shortest way over the WGS84 ellipsoid, unrounded. */
export function distanceMeters(from: Point, to: Point): number {
  return (
    WGS84.Inverse(from.latitude, from.longitude, to.latitude, to.longitude, DISTANCE).s12 ??
    Number.NaN
  );
}

/** The point `meters` away from `from`, on a bearing clockwise from north. */
export function pointAt(from: Point, meters: number, bearingDegrees = 0): Point {
  const { lat2, lon2 } = WGS84.Direct(from.latitude, from.longitude, bearingDegrees, meters);

  return { latitude: lat2 ?? Number.NaN, longitude: lon2 ?? Number.NaN };
}

/** What a device reports when it has no position, and a spreadsheet when a cell is empty. */
export function isNullIsland(point: Point): boolean {
  return point.latitude === 0 && point.longitude === 0;
}

/** About a ten-thousandth of a millimetre. */
const SMALLEST_DEGREES = 1e-12;

/**
 * Postgres fails on a product that is too small to hold, so whatever is next to zero becomes zero.
 * So does -0, which would not survive storage.
 */
export function snapToZero({ latitude, longitude }: Point): Point {
  const snap = (degrees: number): number => (Math.abs(degrees) < SMALLEST_DEGREES ? 0 : degrees);

  return { latitude: snap(latitude), longitude: snap(longitude) };
}
