import { addMs, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import { isInstant } from '../../base/kernel/formats.ts';
import type { VisitFix } from '../../contracts/visits.ts';
import type { Fix, Submission } from './submission.ts';

/** Longer than a working day in one store, the finish was forgotten. */
const LONGEST_STAY_MS = 8 * HOUR_MS;

/** A tap's fix may be a little older than the tap, or come a little after it. */
const TAP_LEEWAY_MS = 5 * MINUTE_MS;

/** A fix of the form on the corrected clock. Null if that puts it beyond the calendar. */
export function correctedFix(fix: Fix | null, clockShiftMs: number): VisitFix | null {
  if (!fix) return null;

  const fixedAt = addMs(fix.fixedAt, clockShiftMs).toISOString();

  return isInstant(fixedAt) ? { ...fix, fixedAt } : null;
}

/** Null unless the arrival, the capture and the departure came in that order, in a believable time. */
export function secondsInStore({ arrival, capturedAt, departure }: Submission): number | null {
  if (!arrival || !departure) return null;

  const stayMs = departure.fixedAt.getTime() - arrival.fixedAt.getTime();
  const holdsCapture =
    arrival.fixedAt <= addMs(capturedAt, TAP_LEEWAY_MS) &&
    departure.fixedAt >= addMs(capturedAt, -TAP_LEEWAY_MS);

  return holdsCapture && stayMs >= 0 && stayMs <= LONGEST_STAY_MS
    ? Math.round(stayMs / SECOND_MS)
    : null;
}
