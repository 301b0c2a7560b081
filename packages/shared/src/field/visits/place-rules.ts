import { SECOND_MS } from '../../base/kernel/clock.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import type { CountedFix, VisitRules } from '../../contracts/visits.ts';
import { isNullIsland } from '../../geo/distance.ts';
import { checkFence, type FenceCheck, metersInsideFence } from '../../geo/fence.ts';
import { findBetterFix, type Surroundings } from './better-fix.ts';
import type { Submission } from './submission.ts';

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

/** The fix is judged before its distance. A coarse one counts if its whole circle is inside. */
export function judgePlace(
  submission: Submission,
  capturedAt: Date,
  surroundings: Surroundings,
): Placed {
  const { fix } = submission;
  const { retailer, rules } = surroundings;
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

    return isInside ? sharp : placed(refusalFor('outside_geofence', { radiusMeters }));
  }

  if (metersInsideFence(retailer, fix, defaultRadiusMeters) >= fix.accuracyMeters) {
    return placed(null);
  }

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
