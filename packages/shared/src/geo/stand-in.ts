import type { Point } from '../contracts/geofence.ts';
import { distanceMeters } from './distance.ts';
import { LONGEST_STAND_IN_MS } from './stand-in-window.ts';

// What intake and `verify` both ask of a sharp fix that stands in for a coarse one.

interface Circle extends Point {
  accuracyMeters: number;
}

/** A phone's stated accuracy holds 68% of its errors, so twice that holds 99%. */
export const WORST_ERROR_IN_ACCURACIES = 2;

/** A fix that is vaguer than a cell tower's would not notice a rep who left, and earns no such wait. */
const CELL_TOWER_ACCURACY_METERS = 2000;
const SHORT_STAND_IN_MS = 5 * 60_000;

/** Whether both can be of one place. `gapMs` is from the capture to the sharp fix. */
export function canStandIn(sharp: Circle, coarse: Circle, gapMs: number): boolean {
  const windowMs =
    coarse.accuracyMeters <= CELL_TOWER_ACCURACY_METERS ? LONGEST_STAND_IN_MS : SHORT_STAND_IN_MS;
  const reachMeters = WORST_ERROR_IN_ACCURACIES * coarse.accuracyMeters + sharp.accuracyMeters;

  return Math.abs(gapMs) <= windowMs && distanceMeters(sharp, coarse) <= reachMeters;
}
