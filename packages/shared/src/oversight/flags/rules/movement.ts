import { MINUTE_MS } from '../../../base/kernel/clock.ts';
import type { FlagReason } from '../../../contracts/catalogue/flag-reasons.ts';
import { type Fix, roughMeters, secondsBetween, secondsFrom } from '../../../field/tracks/fix.ts';
import { withoutJumps } from '../../../field/tracks/jumps.ts';

const METERS_PER_SECOND_PER_KMH = 1 / 3.6;

/** All speeds are along the straight line, which no road follows. */
const GROUND_METERS_PER_SECOND = 150 * METERS_PER_SECOND_PER_KMH;
const AIR_METERS_PER_SECOND = 800 * METERS_PER_SECOND_PER_KMH;
const AIRPORT_SECONDS = 2 * 3600;

/** Lower, because these few minutes include parking and walking in. */
const APPROACH_METERS_PER_SECOND = 90 * METERS_PER_SECOND_PER_KMH;

/** Phones are often further off than the accuracy that they claim. */
const SLACK_METERS = 500;

/** A visit is compared with the track for this long on either side of its capture. */
export const ROUTE_WINDOW_MS = 15 * MINUTE_MS;

/** The distance between two fixes that their errors cannot explain. */
function certainMeters(a: Fix, b: Fix): number {
  return roughMeters(a, b) - (a.accuracyMeters ?? 0) - (b.accuracyMeters ?? 0) - SLACK_METERS;
}

/** Why nobody could have made both visits, or null if someone could. */
export function impossibleTravel(
  visit: Fix,
  other: Fix & { retailerName: string },
): FlagReason | null {
  const seconds = secondsBetween(visit, other);
  const reachMeters = Math.max(
    GROUND_METERS_PER_SECOND * seconds,
    AIR_METERS_PER_SECOND * (seconds - AIRPORT_SECONDS),
  );

  if (certainMeters(visit, other) <= reachMeters) return null;

  const { retailerName } = other;
  const meters = Math.round(roughMeters(visit, other));

  return {
    reason: 'impossible_travel',
    params: { meters, retailerName, secondsLater: secondsFrom(visit, other) },
  };
}

/** A fix's own accuracy earns it nothing here, or one cell-tower fix would vouch for a town. */
export function passesBy(visit: Fix, fix: Fix): boolean {
  return certainMeters(visit, { ...fix, accuracyMeters: null }) <= 0;
}

/** Whether a fix on the rep's track is too far from the visit for both to be true. */
export function contradicts(visit: Fix, fix: Fix): boolean {
  return (
    Math.abs(fix.atMs - visit.atMs) <= ROUTE_WINDOW_MS &&
    certainMeters(visit, fix) > APPROACH_METERS_PER_SECOND * secondsBetween(visit, fix)
  );
}

/**
 * Why the rep's own track contradicts the visit, or null. Takes the fixes around the capture, in
 * time order. A gap in the track is no evidence, and neither is one fix, which may be a jump.
 */
export function offRoute(visit: Fix, fixesAround: Fix[]): FlagReason | null {
  if (fixesAround.some((fix) => passesBy(visit, fix))) return null;

  const fixes = withoutJumps(fixesAround);
  const [witness] = fixes
    .filter((fix) => contradicts(visit, fix))
    .sort((a, b) => secondsBetween(visit, a) - secondsBetween(visit, b));

  if (!witness || fixes.length < 2) return null;

  return { reason: 'off_route', params: { meters: Math.round(roughMeters(visit, witness)) } };
}
