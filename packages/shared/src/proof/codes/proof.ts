import type { Refusal } from '../../base/kernel/result.ts';

/** What a code says of a visit. `capturedAt` is the one of the times offered that it fits. */
export type ProofOutcome<Evidence> =
  | { isValid: true; capturedAt: Date; evidence: Evidence }
  | {
      isValid: false;
      refusal: Refusal;
      /** Set when this was a new wrong guess, which the caller must record. */
      spentGuessKey?: string;
    };

export function codeRefusal(
  code: 'code_invalid' | 'code_expired' | 'code_locked' | 'code_used' | 'code_required',
  detail: string,
  attemptsRemaining?: number,
): { isValid: false; refusal: Refusal } {
  const extras = attemptsRemaining === undefined ? undefined : { attemptsRemaining };

  return { isValid: false, refusal: { status: 422, code, detail, extras } };
}

export function wrongCode(attemptsRemaining: number): { isValid: false; refusal: Refusal } {
  const detail = `That is not the store’s code. Tries left: ${attemptsRemaining}.`;

  return codeRefusal('code_invalid', detail, attemptsRemaining);
}
