import { SECOND_MS } from '../../base/kernel/clock.ts';
import type { CountedFix, VisitRules } from '../../contracts/visits.ts';
import { isNullIsland } from '../../geo/distance.ts';
import { type FencedPlace, metersInsideFence } from '../../geo/fence.ts';
import { canStandIn, WORST_ERROR_IN_ACCURACIES } from '../../geo/stand-in.ts';
import type { Fix as RoutePoint } from '../tracks/fix.ts';
import { correctedFix } from './form-fixes.ts';
import type { Submission } from './submission.ts';

/** 72 km/h from a standing start: nobody gets to or from a shop's door faster. */
const GETAWAY_METERS_PER_SECOND = 20;

export interface Surroundings {
  retailer: FencedPlace;
  rules: VisitRules;
  /** The rep's stored points from about the time of capture. Read only for a coarse fix. */
  route: RoutePoint[];
}

/** Another fix of the same phone, as it bears on the capture. */
interface Sighting {
  fix: CountedFix;
  /** Negative before the capture. */
  gapMs: number;
  isSharp: boolean;
  /** Negative outside the fence. */
  metersInside: number;
}

function formFixes(submission: Submission, capturedAt: Date): CountedFix[] {
  const clockShiftMs = capturedAt.getTime() - submission.capturedAt.getTime();
  const { betterFix, arrival, departure } = submission;
  const given = [
    ['form', betterFix],
    ['arrival', arrival],
    ['departure', departure],
  ] as const;

  return given.flatMap(([source, typed]) => {
    const fix = correctedFix(typed, clockShiftMs);

    return fix && !fix.mocked && !isNullIsland(fix) ? [{ ...fix, source }] : [];
  });
}

/** Nearest in time first. */
function sightingsOf(
  submission: Submission,
  capturedAt: Date,
  { retailer, rules, route }: Surroundings,
): Sighting[] {
  const sight = (fix: CountedFix, statesAccuracy = true): Sighting => ({
    fix,
    gapMs: Date.parse(fix.fixedAt) - capturedAt.getTime(),
    isSharp: statesAccuracy && fix.accuracyMeters <= rules.maxAccuracyMeters,
    metersInside: metersInsideFence(retailer, fix, rules.defaultRadiusMeters),
  });

  // A point of unknown accuracy proves no presence, but can show that the rep was far away.
  const onRoute = route.map(({ latitude, longitude, accuracyMeters, atMs }) =>
    sight(
      {
        latitude,
        longitude,
        accuracyMeters: accuracyMeters ?? rules.maxAccuracyMeters,
        fixedAt: new Date(atMs).toISOString(),
        mocked: false,
        source: 'route',
      },
      accuracyMeters !== null,
    ),
  );

  return [...formFixes(submission, capturedAt).map((fix) => sight(fix)), ...onRoute].sort(
    (one, other) => Math.abs(one.gapMs) - Math.abs(other.gapMs),
  );
}

/** How far outside the fence the phone was, at the least. */
function metersAway({ fix, metersInside }: Sighting): number {
  return -metersInside - WORST_ERROR_IN_ACCURACIES * fix.accuracyMeters;
}

function isElsewhere(sighting: Sighting): boolean {
  return sighting.isSharp ? sighting.metersInside < 0 : metersAway(sighting) > 0;
}

function isOutOfReach(sighting: Sighting): boolean {
  return metersAway(sighting) > (GETAWAY_METERS_PER_SECOND * Math.abs(sighting.gapMs)) / SECOND_MS;
}

/** Those on one side of the capture, as far as the first that shows the rep elsewhere. */
function untilElsewhere(side: Sighting[]): Sighting[] {
  const end = side.findIndex(isElsewhere);

  return end === -1 ? side : side.slice(0, end);
}

/**
 * The sharp fix inside the fence that is nearest in time to a coarse one and agrees with it. None
 * counts if the rep was seen elsewhere between the two, or too far off to be there at the capture.
 */
export function findBetterFix(
  submission: Submission,
  capturedAt: Date,
  surroundings: Surroundings,
): CountedFix | null {
  const sightings = sightingsOf(submission, capturedAt, surroundings);

  const unbroken = new Set([
    ...untilElsewhere(sightings.filter(({ gapMs }) => gapMs <= 0)),
    ...untilElsewhere(sightings.filter(({ gapMs }) => gapMs >= 0)),
  ]);

  const best = sightings.find(
    (each) =>
      unbroken.has(each) && each.isSharp && canStandIn(each.fix, submission.fix, each.gapMs),
  );
  if (!best) return null;

  // The nearer witness is believed, so a stray point from long before spoils nothing.
  const isRefuted = sightings.slice(0, sightings.indexOf(best)).some(isOutOfReach);

  return isRefuted ? null : best.fix;
}
