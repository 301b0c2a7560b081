import type { RetailerCopy } from '../../base/db/schema/retailers.ts';
import type { VerificationRow } from '../../base/db/schema/verifications.ts';
import { MINUTE_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import type { Keys } from '../../base/kernel/keys.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import type { Flags } from '../../contracts/catalogue/flag-reasons.ts';
import type { VisitRules } from '../../contracts/visits.ts';
import { checkFence, type FenceCheck } from '../../geo/fence.ts';
import { may } from '../../org/access/permissions.ts';
import {
  type AuthenticatorState,
  judgeAuthenticatorProof,
} from '../../proof/codes/authenticator-proof.ts';
import { failedProof, type ProofOutcome } from '../../proof/codes/proof.ts';
import { judgeSmsProof, SMS_CODE_UNKNOWN, SMS_CODE_USED } from '../../proof/codes/sms-proof.ts';
import { checkPlace } from './place-rules.ts';
import type { Submission } from './submission.ts';
import { captureTimes, checkCaptureTime, checkNextVisitDate, clockErrorMs } from './time-rules.ts';

/** A correction of more than this is flagged. */
const MAX_QUIET_SHIFT_MS = 2 * MINUTE_MS;

/** Everything that a verdict depends on, beside the submission. */
export interface Case {
  now: Date;
  keys: Keys;
  rules: VisitRules;
  retailer: RetailerCopy;
  areaId: string | null;
  authenticator: AuthenticatorState;
  /** The SMS code that the proof names. `used` when a visit holds it, even if it was erased. */
  verification: VerificationRow | 'used' | undefined;
}

export interface CodeEvidence {
  verificationId?: string;
  checkedAt?: Date | null;
  authenticatorId?: string;
  codeStep?: number;
}

interface Placed {
  /** The phone's time, or its correction. */
  capturedAt: Date;
  fence: FenceCheck;
}

export type Verdict =
  | (Placed & { kind: 'visit'; evidence: CodeEvidence; flags: Flags })
  /** Refused for its place or its code, which is evidence too. */
  | (Placed & { kind: 'attempt'; refusal: Refusal; spentGuessKey?: string })
  | { kind: 'refused'; refusal: Refusal };

/** The times that pass `check`. When none does, the refusal of the last, which is the corrected one. */
function sift(times: Date[], check: (time: Date) => Refusal | null): [Date, ...Date[]] | Refusal {
  const refusals = times.map(check);
  const [first, ...others] = times.filter((_, index) => !refusals[index]);

  return first ? [first, ...others] : (refusals.at(-1) as Refusal);
}

function judgeCode(submission: Submission, times: Date[], facts: Case): ProofOutcome<CodeEvidence> {
  const { proof, capturedAt } = submission;
  const { keys, verification, now } = facts;

  const guessKeyOf = (...parts: unknown[]): string =>
    keys.derive('guess', JSON.stringify([proof, capturedAt, parts])).toString('base64url', 0, 16);

  if (proof.type === 'none') {
    return failedProof(refusalFor('code_required.no_proof'));
  }

  if (proof.type === 'authenticator') {
    // Another correction tries the code at another time, and so is another guess.
    const guessKey = (): string =>
      guessKeyOf(Math.round(clockErrorMs(submission, now) / MINUTE_MS));

    return judgeAuthenticatorProof(keys, facts.authenticator, { ...proof, times, guessKey }, now);
  }

  if (verification === 'used') return SMS_CODE_USED;

  const isTheirs =
    verification?.userId === submission.rep.id && verification.retailerId === submission.retailerId;

  return isTheirs
    ? judgeSmsProof(keys, verification, { ...proof, times, guessKey: guessKeyOf })
    : SMS_CODE_UNKNOWN;
}

function skewFlag(submission: Submission, capturedAt: Date): Flags {
  const shiftMs = capturedAt.getTime() - submission.capturedAt.getTime();
  if (Math.abs(shiftMs) <= MAX_QUIET_SHIFT_MS) return {};

  return { clock_skew: { reason: 'clock_skew', params: { secondsBehind: shiftMs / SECOND_MS } } };
}

/** Time, then place, then the form, then the code: only a last doubt costs a guess. */
export function judgeVisit(submission: Submission, facts: Case): Verdict {
  const { now, rules, retailer } = facts;

  const inRange = sift(captureTimes(submission, now), (time) => checkCaptureTime(time, rules, now));
  if (!Array.isArray(inRange)) return { kind: 'refused', refusal: inRange };

  const fence = checkFence(retailer, submission.fix, rules.defaultRadiusMeters);
  const misplaced = checkPlace(submission, fence, rules);

  if (misplaced && !may(submission.rep, 'skipPlaceRules')) {
    return { kind: 'attempt', capturedAt: inRange[0], fence, refusal: misplaced };
  }

  const times = sift(inRange, (time) => checkNextVisitDate(submission, time, retailer.timeZone));
  if (!Array.isArray(times)) return { kind: 'refused', refusal: times };

  // One of the two proofs may be waived, never both.
  const isClosedShop = !submission.shopOpen && !submission.orderPlaced;
  const isCodeWaived =
    submission.proof.type === 'none' && isClosedShop && !rules.closedShopNeedsCode && !misplaced;

  const outcome: ProofOutcome<CodeEvidence> = isCodeWaived
    ? { isValid: true, capturedAt: times[0], evidence: {} }
    : judgeCode(submission, times, facts);

  if (!outcome.isValid) {
    const { refusal, spentGuessKey } = outcome;

    return { kind: 'attempt', capturedAt: times[0], fence, refusal, spentGuessKey };
  }

  const { capturedAt, evidence } = outcome;
  const flags = skewFlag(submission, capturedAt);

  if (misplaced) flags.gps_exempt = { reason: 'gps_exempt', params: { refusal: misplaced.code } };
  if (isCodeWaived) flags.no_code = { reason: 'no_code', params: {} };

  return { kind: 'visit', capturedAt, fence, evidence, flags };
}
