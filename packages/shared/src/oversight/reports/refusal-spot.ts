import type { Point } from '../../contracts/geofence.ts';
import { centreOf, roughMeters } from '../../field/tracks/fix.ts';

/** About what two phones at one counter can disagree by. */
const SPOT_RADIUS_METERS = 75;

export interface RefusedFix extends Point {
  repId: string;
  atMs: number;
}

export interface RefusalSpot extends Point {
  reps: number;
  attempts: number;
  lastRefusedAtMs: number;
}

function spotAround(seed: RefusedFix, fixes: RefusedFix[]): RefusalSpot {
  const near = fixes.filter((fix) => roughMeters(seed, fix) <= SPOT_RADIUS_METERS);
  const byRep = [...Map.groupBy(near, (fix) => fix.repId).values()];

  // Each person counts once, however often they tried.
  const { latitude, longitude } = centreOf(byRep.map(centreOf));

  return {
    latitude,
    longitude,
    reps: byRep.length,
    attempts: near.length,
    lastRefusedAtMs: Math.max(...near.map((fix) => fix.atMs)),
  };
}

/** Where the most people were refused at one store: probably where the store really is. */
export function likeliestSpot(fixes: RefusedFix[]): RefusalSpot | undefined {
  return fixes
    .map((seed) => spotAround(seed, fixes))
    .sort((a, b) => b.reps - a.reps || b.attempts - a.attempts)[0];
}
