import { MINUTE_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import type { SendFailure } from '../providers/provider.ts';

/** How long a provider stays at the back of the line. */
export const COOL_DOWN_MS = MINUTE_MS;

/** The waits between sends. Someone is waiting for a code, so it gives up sooner. */
const CODE_WAITS_SECONDS = [1, 2, 4, 8];
const BULK_WAITS_SECONDS = [2, 6, 20, 60, 180, 600, 1800];

export interface Situation {
  isCode: boolean;
  /** Sends refused so far, this one included. */
  refusals: number;
  /** Whether there is a provider that has not yet refused this message. */
  hasUntriedProvider: boolean;
  /** From 0 up to 1. */
  jitter: number;
}

/** How long until the next send, or null to give up. Only a text that surely never left gets one. */
export function retryDelayMs(
  { outcome, retryAfterSeconds = 0 }: SendFailure,
  { isCode, refusals, hasUntriedProvider, jitter }: Situation,
): number | null {
  const waitSeconds = (isCode ? CODE_WAITS_SECONDS : BULK_WAITS_SECONDS)[refusals - 1];
  const isAccountFault = outcome === 'account_fault';

  if (waitSeconds === undefined || outcome === 'permanent' || outcome === 'unknown') return null;
  if (hasUntriedProvider && (isCode || isAccountFault)) return 0;
  if (isCode && isAccountFault) return null;

  const atLeastMs = isAccountFault ? COOL_DOWN_MS : retryAfterSeconds * SECOND_MS;

  return Math.round(atLeastMs + waitSeconds * SECOND_MS * (0.5 + jitter / 2));
}

/** A provider that refuses the account, or that says nothing, would do so for the next text too. */
export function needsCoolDown({ outcome, cause }: SendFailure): boolean {
  return (
    outcome === 'account_fault' || outcome === 'unknown' || cause.code === 'provider_unreachable'
  );
}
