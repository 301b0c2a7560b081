import type { Geofence, Point } from '../contracts/geofence.ts';
import { distanceMeters } from './distance.ts';
import { nearestOnEdges, polygonContains } from './polygon.ts';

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

/** How far a position is from the fence's boundary: positive inside it, negative outside. */
export function metersInsideFence(
  place: FencedPlace,
  position: Point,
  defaultRadiusMeters: number,
): number {
  const fence = checkFence(place, position, defaultRadiusMeters);
  if (fence.radiusMeters !== null) return fence.radiusMeters - fence.distanceMeters;

  const meters = nearestOnEdges(place.geofence?.polygon?.vertices ?? [], position)
    .map((point) => distanceMeters(position, point))
    .reduce((least, each) => Math.min(least, each), Infinity);

  return fence.isInside ? meters : -meters;
}
