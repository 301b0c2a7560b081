import { localDateOf } from '../../base/kernel/calendar.ts';
import { addMs, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import type { VisitRules } from '../../contracts/visits.ts';
import type { Submission } from './submission.ts';

const MAX_AHEAD_MS = 5 * MINUTE_MS;

/** A smaller gap between sending and receiving is only the network. */
const LEAST_CLOCK_ERROR_MS = 2 * SECOND_MS;

const MAX_FOLLOW_UP_YEARS = 2;

type Times = Pick<Submission, 'capturedAt' | 'sentAt'>;

/** How far the phone's clock is behind ours, or else how long the upload took. */
export function clockErrorMs({ sentAt }: Times, now: Date): number {
  const errorMs = sentAt ? now.getTime() - sentAt.getTime() : 0;

  return Math.abs(errorMs) < LEAST_CLOCK_ERROR_MS ? 0 : errorMs;
}

/** When the visit may have been captured: the phone's own time first, then that time corrected. */
export function captureTimes(submission: Times, now: Date): Date[] {
  const { capturedAt } = submission;
  const errorMs = clockErrorMs(submission, now);

  return errorMs === 0 ? [capturedAt] : [capturedAt, addMs(capturedAt, errorMs)];
}

export function checkCaptureTime(capturedAt: Date, rules: VisitRules, now: Date): Refusal | null {
  const ageMs = now.getTime() - capturedAt.getTime();
  const { maxOfflineHours } = rules;

  if (ageMs < -MAX_AHEAD_MS) return refusalFor('captured_in_future');

  return ageMs > maxOfflineHours * HOUR_MS
    ? refusalFor('captured_too_long_ago', { maxOfflineHours })
    : null;
}

export function checkNextVisitDate(
  { orderPlaced, nextVisitDate }: Pick<Submission, 'orderPlaced' | 'nextVisitDate'>,
  capturedAt: Date,
  timeZone: string,
): Refusal | null {
  if (orderPlaced) return null;
  if (!nextVisitDate) return refusalFor('next_visit_date_required');

  const first = localDateOf(capturedAt, timeZone);
  const last = `${Number(first.slice(0, 4)) + MAX_FOLLOW_UP_YEARS}${first.slice(4)}`;

  if (nextVisitDate >= first && nextVisitDate <= last) return null;

  return refusalFor('next_visit_date_invalid', { visitDate: first });
}
