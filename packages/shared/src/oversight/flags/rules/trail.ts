import { type Fix, roughMeters } from '../../../field/tracks/fix.ts';
import type { Day } from '../day.ts';

/** Beyond this, a fix says which district the phone is in and not which street. */
const SHARP_METERS = 100;

/** The route's sharp fixes and those of the taps, in time order. */
export function trailOf({ route, visits }: Day): Fix[] {
  return [...route, ...visits.flatMap(({ taps }) => taps)]
    .filter((fix) => (fix.accuracyMeters ?? 0) <= SHARP_METERS)
    .sort((one, other) => one.atMs - other.atMs);
}

/** The index of the first fix at or after `atMs`. */
function indexAt(fixes: Fix[], atMs: number): number {
  let [low, high] = [0, fixes.length];

  while (low < high) {
    const middle = (low + high) >> 1;

    if ((fixes[middle] as Fix).atMs < atMs) low = middle + 1;
    else high = middle;
  }

  return low;
}

/** Both ends included. Takes fixes in time order. */
export function fixesBetween(fixes: Fix[], fromMs: number, toMs: number): Fix[] {
  return fixes.slice(indexAt(fixes, fromMs), indexAt(fixes, toMs + 1));
}

/** The part of the distance between two fixes that their stated errors cannot explain. */
export function metersBeyondError(a: Fix, b: Fix): number {
  return roughMeters(a, b) - (a.accuracyMeters ?? 0) - (b.accuracyMeters ?? 0);
}
