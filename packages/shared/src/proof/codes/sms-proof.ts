import type { VerificationRow } from '../../base/db/schema/verifications.ts';
import { HOUR_MS, MINUTE_MS } from '../../base/kernel/clock.ts';
import type { Keys } from '../../base/kernel/keys.ts';
import { refusalFor } from '../../base/kernel/result.ts';
import { failedProof, type ProofOutcome, wrongCode } from './proof.ts';
import { isCodeOf } from './sms-code.ts';

const SLOW_CLOCK_LEEWAY_MS = 5 * MINUTE_MS;

/** A checked code waits this long for its visit, so that a slow form does no harm. */
const CHECKED_CODE_LASTS_MS = 2 * HOUR_MS;

export const SMS_CODE_USED = failedProof(refusalFor('code_used.texted'));

export const SMS_CODE_UNKNOWN = failedProof(
  refusalFor('code_invalid.never_texted', { attemptsRemaining: 0 }),
);

function covers({ createdAt, expiresAt, checkedAt }: VerificationRow, capturedAt: Date): boolean {
  const fromMs = createdAt.getTime() - SLOW_CLOCK_LEEWAY_MS;
  const checkedUntilMs = checkedAt ? checkedAt.getTime() + CHECKED_CODE_LASTS_MS : 0;
  const atMs = capturedAt.getTime();

  return atMs >= fromMs && (atMs < expiresAt.getTime() || atMs <= checkedUntilMs);
}

export interface SmsClaim {
  /** Null once it has been checked. */
  code: string | null;
  /** When the visit may have been captured, the likelier time first. */
  times: Date[];
  guessKey: () => string;
}

/** Judged by the time of capture, so it does not matter how late the visit arrives. */
export function judgeSmsProof(
  keys: Keys,
  verification: VerificationRow,
  { code, times, guessKey }: SmsClaim,
): ProofOutcome<{ verificationId: string; checkedAt: Date | null }> {
  const { id, attemptsRemaining, checkedAt } = verification;

  if (verification.usedAt) return SMS_CODE_USED;

  if (attemptsRemaining <= 0) {
    return failedProof(refusalFor('code_locked.texted', { attemptsRemaining: 0 }));
  }

  const capturedAt = times.find((time) => covers(verification, time));

  if (!capturedAt) {
    return failedProof(refusalFor('code_expired'));
  }

  const valid = { isValid: true, capturedAt, evidence: { verificationId: id, checkedAt } } as const;

  if (verification.engine === 'infobip') {
    return checkedAt ? valid : failedProof(refusalFor('code_required.check_online'));
  }

  if (code === null) {
    return checkedAt ? valid : failedProof(refusalFor('code_required.from_text'));
  }

  if (verification.wrongGuessKeys.some((key) => key === guessKey()))
    return wrongCode(attemptsRemaining);
  if (isCodeOf(keys, verification, code)) return valid;

  return { ...wrongCode(attemptsRemaining - 1), spentGuessKey: guessKey() };
}
