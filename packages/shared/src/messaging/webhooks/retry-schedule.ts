import { addMs, DAY_MS, SECOND_MS } from '../../base/kernel/clock.ts';

/** Delays grow by up to this share, so that pushes which failed together do not return together. */
const JITTER = 0.2;

/** A mistaken header must not park an event for years. */
const MAX_RETRY_AFTER_MS = DAY_MS;

export interface FailedTry {
  /** Failures since the delivery was published or last retried by hand, this one included. */
  failureCount: number;
  failedAt: Date;
  /** The answer's `Retry-After`: seconds, or an HTTP date. */
  retryAfter: string | null;
}

/** When to try again, or null once the schedule is spent. `chance` lies between 0 and 1. */
export function nextTryAt(
  { failureCount, failedAt, retryAfter }: FailedTry,
  retrySeconds: readonly number[],
  chance: number,
): Date | null {
  const seconds = retrySeconds[failureCount - 1];
  if (seconds === undefined) return null;

  const delayMs = Math.max(seconds * SECOND_MS, requestedDelayMs(retryAfter, failedAt));

  return addMs(failedAt, Math.round(delayMs * (1 + JITTER * chance)));
}

function requestedDelayMs(retryAfter: string | null, now: Date): number {
  const text = retryAfter?.trim() ?? '';
  const delayMs = /^\d+$/.test(text) ? Number(text) * SECOND_MS : Date.parse(text) - now.getTime();

  return Number.isNaN(delayMs) ? 0 : Math.min(delayMs, MAX_RETRY_AFTER_MS);
}
