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
