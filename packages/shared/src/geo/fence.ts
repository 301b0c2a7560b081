import type { Geofence, Point } from '../contracts/geofence.ts';
import { distanceMeters } from './distance.ts';
import { polygonContains } from './polygon.ts';

/** A store's pin, and its own fence if it has one. A circle is always centred on the pin. */
export interface FencedPlace extends Point {
  geofence: Geofence | null;
}

export interface FenceCheck {
  isInside: boolean;
  /** From the pin, also for a polygon. */
  distanceMeters: number;
  /** Null for a polygon. */
  radiusMeters: number | null;
}

/** The boundary counts as inside. */
export function checkFence(
  place: FencedPlace,
  position: Point,
  defaultRadiusMeters: number,
): FenceCheck {
  const distance = distanceMeters(place, position);
  const polygon = place.geofence?.polygon;

  if (polygon) {
    return {
      isInside: polygonContains(polygon.vertices, position),
      distanceMeters: distance,
      radiusMeters: null,
    };
  }

  const radiusMeters = place.geofence?.circle?.radiusMeters ?? defaultRadiusMeters;

  return { isInside: distance <= radiusMeters, distanceMeters: distance, radiusMeters };
}
