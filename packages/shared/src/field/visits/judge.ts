import type { RetailerCopy } from '../../base/db/schema/retailers.ts';
import type { VerificationRow } from '../../base/db/schema/verifications.ts';
import { MINUTE_MS, SECOND_MS } from '../../base/kernel/clock.ts';
import type { Keys } from '../../base/kernel/keys.ts';
import { type Refusal, refusalFor, type Result } from '../../base/kernel/result.ts';
import type { Flags } from '../../contracts/catalogue/flag-reasons.ts';
import type { Answers } from '../../contracts/forms.ts';
import type { Settings } from '../../contracts/settings.ts';
import { may } from '../../org/access/permissions.ts';
import {
  type AuthenticatorState,
  judgeAuthenticatorProof,
} from '../../proof/codes/authenticator-proof.ts';
import { failedProof, type ProofOutcome } from '../../proof/codes/proof.ts';
import { judgeSmsProof, SMS_CODE_UNKNOWN, SMS_CODE_USED } from '../../proof/codes/sms-proof.ts';
import { judgePlace, type Placed, type Site } from './place-rules.ts';
import type { Submission } from './submission.ts';
import { captureTimes, checkCaptureTime, checkNextVisitDate, clockErrorMs } from './time-rules.ts';

/** A correction of more than this is flagged. */
const MAX_QUIET_SHIFT_MS = 2 * MINUTE_MS;

/** Everything that a verdict depends on, beside the submission. */
export interface Case extends Site {
  now: Date;
  keys: Keys;
  disabledFlags: Settings['disabledFlags'];
  retailer: RetailerCopy;
  areaId: string | null;
  authenticator: AuthenticatorState;
  /** Whether a photo may stand in for the code, at this store and for this outcome. */
  mayUsePhoto: boolean;
  answers: Result<Answers | null>;
  /** The SMS code that the proof names. `used` when a visit holds it, even if it was erased. */
  verification: VerificationRow | 'used' | undefined;
}

export interface CodeEvidence {
  verificationId?: string;
  checkedAt?: Date | null;
  authenticatorId?: string;
  codeStep?: number;
}

export type Verdict =
  | (Placed & { kind: 'visit'; evidence: CodeEvidence; flags: Flags })
  /** Refused for its time, its place or its code, which is evidence too. */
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

  if (proof.type === 'photo') return failedProof(refusalFor('code_required.photo_not_allowed'));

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

/** The store had no way to give that kind of code, which is not held against the rep. */
function isStoresLack({ reason }: Refusal, { retailer }: Case): boolean {
  return (
    reason === 'code_invalid.no_authenticator' ||
    (reason === 'code_invalid.never_texted' && !retailer.phone)
  );
}

function skewFlag(submission: Submission, capturedAt: Date): Flags {
  const shiftMs = capturedAt.getTime() - submission.capturedAt.getTime();
  if (Math.abs(shiftMs) <= MAX_QUIET_SHIFT_MS) return {};

  return { clock_skew: { reason: 'clock_skew', params: { secondsBehind: shiftMs / SECOND_MS } } };
}

export function isClosedShop({ shopOpen, orderPlaced }: Submission): boolean {
  return !shopOpen && !orderPlaced;
}

/** Time, then place, then the form, then the code: only a last doubt costs a guess. */
export function judgeVisit(submission: Submission, facts: Case): Verdict {
  const { now, rules, retailer } = facts;

  const inRange = sift(captureTimes(submission, now), (time) => checkCaptureTime(time, rules, now));

  // No time that it offers can be believed, so it is filed under its arrival, where it will be seen.
  if (!Array.isArray(inRange)) {
    return {
      kind: 'attempt',
      ...judgePlace(submission, now, { ...facts, route: [] }),
      refusal: inRange,
    };
  }

  // The route may bear the visit out at only one of its times.
  const places = inRange.map((time) => judgePlace(submission, time, facts));
  const placeAt = (time: Date): Placed => places[inRange.indexOf(time)] as Placed;
  const inPlace = sift(inRange, (time) => placeAt(time).misplaced);
  const misplaced = Array.isArray(inPlace) ? null : inPlace;

  if (misplaced && !may(submission.rep, 'skipPlaceRules')) {
    return { kind: 'attempt', ...placeAt(inRange[0]), refusal: misplaced };
  }

  const times = sift(Array.isArray(inPlace) ? inPlace : inRange, (time) =>
    checkNextVisitDate(submission, time, retailer.timeZone),
  );
  if (!Array.isArray(times)) return { kind: 'refused', refusal: times };

  if (!facts.answers.ok) return { kind: 'refused', refusal: facts.answers.refusal };

  // One of the two proofs may be waived, never both.
  const isByPhoto = submission.proof.type === 'photo' && facts.mayUsePhoto && !misplaced;
  const isCodeWaived =
    submission.proof.type === 'none' &&
    isClosedShop(submission) &&
    !rules.closedShopNeedsCode &&
    facts.hasFence &&
    !misplaced;

  if (isByPhoto && submission.photos.length === 0) {
    return { kind: 'refused', refusal: refusalFor('photo_required') };
  }

  const outcome: ProofOutcome<CodeEvidence> =
    isCodeWaived || isByPhoto
      ? { isValid: true, capturedAt: times[0], evidence: {} }
      : judgeCode(submission, times, facts);

  if (!outcome.isValid) {
    const { refusal, spentGuessKey } = outcome;
    if (isStoresLack(refusal, facts)) return { kind: 'refused', refusal };

    return { kind: 'attempt', ...placeAt(times[0]), refusal, spentGuessKey };
  }

  const { capturedAt, evidence } = outcome;
  const flags = facts.disabledFlags.includes('clock_skew') ? {} : skewFlag(submission, capturedAt);

  if (misplaced) flags.gps_exempt = { reason: 'gps_exempt', params: { refusal: misplaced.code } };
  if (isCodeWaived) flags.no_code = { reason: 'no_code', params: {} };

  return { kind: 'visit', ...placeAt(capturedAt), evidence, flags };
}
