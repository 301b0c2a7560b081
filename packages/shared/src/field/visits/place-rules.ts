import { SECOND_MS } from '../../base/kernel/clock.ts';
import type { Refusal } from '../../base/kernel/result.ts';
import type { VisitRules } from '../../contracts/visits.ts';
import { isNullIsland } from '../../geo/distance.ts';
import type { FenceCheck } from '../../geo/fence.ts';
import type { Submission } from './submission.ts';

function refusal(code: string, detail: string, extras?: Refusal['extras']): Refusal {
  return { status: 422, code, detail, extras };
}

/** The fix is judged before its distance. No wording gives the distance away. */
export function checkPlace(
  { fix, capturedAt }: Pick<Submission, 'fix' | 'capturedAt'>,
  { isInside, radiusMeters }: FenceCheck,
  { maxAccuracyMeters, maxFixAgeSeconds }: VisitRules,
): Refusal | null {
  if (isNullIsland(fix)) {
    return refusal('fix_invalid', 'The position is 0,0: the phone had no fix. Wait for one.');
  }

  if (fix.mocked) {
    return refusal('fix_mocked', 'The position came from a mock-location app. Turn it off.');
  }

  if (Math.abs(capturedAt.getTime() - fix.fixedAt.getTime()) > maxFixAgeSeconds * SECOND_MS) {
    const detail = `The fix is over ${maxFixAgeSeconds} s from the capture. Take a fresh one.`;

    return refusal('fix_stale', detail);
  }

  if (fix.accuracyMeters > maxAccuracyMeters) {
    const detail = `The fix must be accurate to ${maxAccuracyMeters} m. Step outside, or wait a moment.`;

    return refusal('fix_too_coarse', detail, { maxAccuracyMeters });
  }

  if (isInside) return null;

  const fence = radiusMeters === null ? 'boundary' : `${radiusMeters} m radius`;
  const detail = `You are outside the store’s ${fence}. Go to the store, or report a wrong pin to your manager.`;

  return refusal('outside_geofence', detail, { radiusMeters });
}
