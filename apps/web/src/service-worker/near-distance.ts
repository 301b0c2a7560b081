import type { Point } from '@fieldproof/shared/contracts/geofence';

// The service worker's build takes this for geo/distance.ts, whose library is half its size. All it
// asks is whether a fix lies in a store's fence, and over such lengths the two agree.

/** Of the WGS84 ellipsoid. */
const EQUATOR_RADIUS_METERS = 6_378_137;
const ECCENTRICITY_SQUARED = 0.006_694_379_990_14;

const RADIANS_PER_DEGREE = Math.PI / 180;

/** On the plane that touches the ellipsoid halfway between the two. */
export function distanceMeters(from: Point, to: Point): number {
  const middle = ((from.latitude + to.latitude) / 2) * RADIANS_PER_DEGREE;
  const squeeze = 1 - ECCENTRICITY_SQUARED * Math.sin(middle) ** 2;
  const eastRadius = EQUATOR_RADIUS_METERS / Math.sqrt(squeeze);
  const northRadius = (eastRadius * (1 - ECCENTRICITY_SQUARED)) / squeeze;
  const eastDegrees = ((to.longitude - from.longitude + 540) % 360) - 180;

  return (
    RADIANS_PER_DEGREE *
    Math.hypot(
      eastDegrees * eastRadius * Math.cos(middle),
      (to.latitude - from.latitude) * northRadius,
    )
  );
}
