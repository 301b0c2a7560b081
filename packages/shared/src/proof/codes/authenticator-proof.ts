import type {
  AuthenticatorGuessRow,
  AuthenticatorRow,
} from '../../base/db/schema/authenticators.ts';
import { DAY_MS, MINUTE_MS } from '../../base/kernel/clock.ts';
import type { Keys } from '../../base/kernel/keys.ts';
import { refusalFor } from '../../base/kernel/result.ts';
import { findStep, openSecret } from './authenticator.ts';
import { stepsToTry, timeOfStep } from './code-window.ts';
import type { Drift } from './drift.ts';
import { failedProof, type ProofOutcome, wrongCode } from './proof.ts';

/** Wrong guesses of one rep at one store, by the server's clock. */
const GUESS_BUDGETS = [
  { guesses: 5, withinMs: 15 * MINUTE_MS },
  { guesses: 20, withinMs: DAY_MS },
];

/** An older guess counts against no budget. */
export const GUESS_MEMORY_MS = DAY_MS;

/** What is known of one rep at one store. */
export interface AuthenticatorState {
  authenticators: Pick<AuthenticatorRow, 'id' | 'sealedSecret' | 'retiredAt'>[];
  maxDriftSeconds: number;
  /** By the authenticator's id. */
  drifts: Map<string, Drift>;
  /** Those of the last `GUESS_MEMORY_MS`. */
  wrongGuesses: Pick<AuthenticatorGuessRow, 'key' | 'guessedAt'>[];
  isStepUsed(step: number): boolean;
}

export interface AuthenticatorClaim {
  code: string;
  /** When the visit may have been captured, the likelier time first. */
  times: Date[];
  /** Called only once a guess has gone wrong, since a right one needs no key. */
  guessKey: () => string;
}

function guessesLeft({ wrongGuesses }: AuthenticatorState, now: Date): number {
  const left = GUESS_BUDGETS.map(({ guesses, withinMs }) => {
    const sinceMs = now.getTime() - withinMs;

    return guesses - wrongGuesses.filter(({ guessedAt }) => guessedAt.getTime() > sinceMs).length;
  });

  return Math.min(...left);
}

export function judgeAuthenticatorProof(
  keys: Keys,
  state: AuthenticatorState,
  { code, times, guessKey }: AuthenticatorClaim,
  now: Date,
): ProofOutcome<{ authenticatorId: string; codeStep: number }> {
  const left = guessesLeft(state, now);

  const hadOne = state.authenticators.some(({ retiredAt }) =>
    times.some((time) => !retiredAt || time < retiredAt),
  );

  if (!hadOne) {
    return failedProof(refusalFor('code_invalid.no_authenticator', { attemptsRemaining: left }));
  }

  if (left <= 0) {
    return failedProof(refusalFor('code_locked.authenticator', { attemptsRemaining: 0 }));
  }

  // A repeat is free, so it is not compared again: that would be a guess for nothing.
  if (state.wrongGuesses.some(({ key }) => key === guessKey())) return wrongCode(left);

  for (const { id, sealedSecret, retiredAt } of state.authenticators) {
    const window = {
      times: times.filter((time) => !retiredAt || time < retiredAt),
      maxDriftSeconds: state.maxDriftSeconds,
      lastDriftSteps: state.drifts.get(id)?.steps ?? 0,
    };

    const steps = stepsToTry(window, state.wrongGuesses.length);
    const codeStep = findStep(openSecret(keys, sealedSecret), code, steps);
    const capturedAt = codeStep !== null && timeOfStep(window, codeStep);
    if (!capturedAt) continue;

    return state.isStepUsed(codeStep)
      ? failedProof(refusalFor('code_used.authenticator'))
      : { isValid: true, capturedAt, evidence: { authenticatorId: id, codeStep } };
  }

  return { ...wrongCode(left - 1), spentGuessKey: guessKey() };
}
