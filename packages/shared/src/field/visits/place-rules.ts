import { SECOND_MS } from '../../base/kernel/clock.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import type { VisitRules } from '../../contracts/visits.ts';
import { isNullIsland } from '../../geo/distance.ts';
import type { FenceCheck } from '../../geo/fence.ts';
import type { Submission } from './submission.ts';

/** The fix is judged before its distance. */
export function checkPlace(
  { fix, capturedAt }: Pick<Submission, 'fix' | 'capturedAt'>,
  { isInside, radiusMeters }: FenceCheck,
  { maxAccuracyMeters, maxFixAgeSeconds }: VisitRules,
): Refusal | null {
  if (isNullIsland(fix)) return refusalFor('fix_invalid');
  if (fix.mocked) return refusalFor('fix_mocked');

  if (Math.abs(capturedAt.getTime() - fix.fixedAt.getTime()) > maxFixAgeSeconds * SECOND_MS) {
    return refusalFor('fix_stale', { maxFixAgeSeconds });
  }

  if (fix.accuracyMeters > maxAccuracyMeters) {
    return refusalFor('fix_too_coarse', { maxAccuracyMeters });
  }

  return isInside ? null : refusalFor('outside_geofence', { radiusMeters });
}
