import { type Refusal, refusalFor } from '../../base/kernel/result.ts';

/** What a code says of a visit. `capturedAt` is the one of the times offered that it fits. */
export type ProofOutcome<Evidence> =
  | { isValid: true; capturedAt: Date; evidence: Evidence }
  | {
      isValid: false;
      refusal: Refusal;
      /** Set when this was a new wrong guess, which the caller must record. */
      spentGuessKey?: string;
    };

export function failedProof(refusal: Refusal): { isValid: false; refusal: Refusal } {
  return { isValid: false, refusal };
}

export function wrongCode(attemptsRemaining: number): { isValid: false; refusal: Refusal } {
  return failedProof(refusalFor('code_invalid', { attemptsRemaining }));
}
