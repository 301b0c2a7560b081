import { SECOND_MS } from '../../base/kernel/clock.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import type { CountedFix, VisitRules } from '../../contracts/visits.ts';
import { isNullIsland } from '../../geo/distance.ts';
import {
  checkFence,
  type FenceCheck,
  type FencedPlace,
  metersInsideFence,
} from '../../geo/fence.ts';
import { WORST_ERROR_IN_ACCURACIES } from '../../geo/stand-in.ts';
import { findBetterFix, type Surroundings } from './better-fix.ts';
import type { Submission } from './submission.ts';

export interface Site extends Surroundings {
  /** False until the store's pin is confirmed. */
  hasFence: boolean;
}

/** Where a submission was, if it was captured at `capturedAt`. */
export interface Placed {
  /** The phone's time, or its correction. */
  capturedAt: Date;
  countedFix: CountedFix | null;
  /** Of the fix that counted. */
  fence: FenceCheck;
  misplaced: Refusal | null;
}

/** The faults that no other fix makes good. */
function checkFix(
  { fix, capturedAt }: Submission,
  { maxFixAgeSeconds }: VisitRules,
): Refusal | null {
  if (isNullIsland(fix)) return refusalFor('fix_invalid');
  if (fix.mocked) return refusalFor('fix_mocked');

  return Math.abs(capturedAt.getTime() - fix.fixedAt.getTime()) > maxFixAgeSeconds * SECOND_MS
    ? refusalFor('fix_stale', { maxFixAgeSeconds })
    : null;
}

/** With no fence, the rep has left once they are beyond all that the coarse fix could mean. */
function reachOf(
  { latitude, longitude, accuracyMeters }: Submission['fix'],
  rules: VisitRules,
): FencedPlace {
  const radiusMeters = WORST_ERROR_IN_ACCURACIES * accuracyMeters + rules.maxAccuracyMeters;

  return { latitude, longitude, geofence: { circle: { latitude, longitude, radiusMeters } } };
}

/** The fix is judged before its distance. A coarse one counts if its whole circle is inside. */
export function judgePlace(submission: Submission, capturedAt: Date, site: Site): Placed {
  const { fix } = submission;
  const { retailer, rules, hasFence } = site;
  const { defaultRadiusMeters, maxAccuracyMeters } = rules;

  const placed = (misplaced: Refusal | null, countedFix: CountedFix | null = null): Placed => ({
    capturedAt,
    countedFix,
    fence: checkFence(retailer, countedFix ?? fix, defaultRadiusMeters),
    misplaced,
  });

  const fault = checkFix(submission, rules);
  if (fault) return placed(fault);

  if (fix.accuracyMeters <= maxAccuracyMeters) {
    const sharp = placed(null);
    const { isInside, radiusMeters } = sharp.fence;

    return isInside || !hasFence ? sharp : placed(refusalFor('outside_geofence', { radiusMeters }));
  }

  if (hasFence && metersInsideFence(retailer, fix, defaultRadiusMeters) >= fix.accuracyMeters) {
    return placed(null);
  }

  const surroundings = hasFence ? site : { ...site, retailer: reachOf(fix, rules) };

  // A route may have been stamped by the same wrong clock as the visit.
  const shiftMs = capturedAt.getTime() - submission.capturedAt.getTime();
  const route = surroundings.route.map((point) => ({ ...point, atMs: point.atMs + shiftMs }));

  const better =
    findBetterFix(submission, capturedAt, surroundings) ??
    (shiftMs === 0 ? null : findBetterFix(submission, capturedAt, { ...surroundings, route }));

  return better
    ? placed(null, better)
    : placed(refusalFor('fix_too_coarse', { maxAccuracyMeters }));
}
