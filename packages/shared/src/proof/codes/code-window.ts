import { unique } from '../../base/kernel/lists.ts';
import { STEP_SECONDS, stepAt } from './authenticator.ts';

/**
 * Each step that a guess is compared with is a chance in a million, so the steps get fewer as the
 * day's wrong guesses mount. At the default drift, 20 guesses get 2 × 26 + 3 × 6 + 15 × 3 = 115.
 */
const ALLOWANCES = [
  { afterWrongGuesses: 5, steps: 3 },
  { afterWrongGuesses: 2, steps: 6 },
];

export interface CodeWindow {
  /** When the visit may have been captured: the phone's time, then any correction of it. */
  times: Date[];
  maxDriftSeconds: number;
  /** How far ahead the shop's clock was when it was last seen. */
  lastDriftSteps: number;
}

/** Whether a code is of another half-minute than typing it can explain. */
export function isDrifted(step: number, capturedAt: Date): boolean {
  return Math.abs(step - stepAt(capturedAt)) > 1;
}

/** The steps that a code is compared with, the likeliest first. */
export function stepsToTry(window: CodeWindow, wrongGuessesInDay: number): number[] {
  const { times, maxDriftSeconds, lastDriftSteps } = window;
  const [trueStep, ...phoneSteps] = times.map(stepAt).toReversed();
  if (trueStep === undefined) return [];

  const reach = Math.ceil(maxDriftSeconds / STEP_SECONDS);
  const isInReach = (offset: number): boolean => Math.abs(offset) <= reach;

  // A code is typed after it is shown, so the earlier neighbour comes first.
  const likely = [0, -1, 1].flatMap((offset) => [
    ...(isInReach(lastDriftSteps + offset) ? [trueStep + lastDriftSteps + offset] : []),
    ...[trueStep, ...phoneSteps].map((step) => step + offset),
  ]);

  const wide = Array.from({ length: reach }, (_, index) => index + 1).flatMap((offset) => [
    trueStep - offset,
    trueStep + offset,
  ]);

  const allowance = ALLOWANCES.find((each) => wrongGuessesInDay >= each.afterWrongGuesses);

  return allowance ? unique(likely).slice(0, allowance.steps) : unique([...likely, ...wide]);
}

/** The time at which a code of `step` asks the least of the shop's clock. The phone's, if it fits. */
export function timeOfStep({ times, lastDriftSteps }: CodeWindow, step: number): Date | undefined {
  const surpriseAt = (time: Date): number => {
    const driftSteps = step - stepAt(time);

    return Math.min(Math.abs(driftSteps), Math.abs(driftSteps - lastDriftSteps));
  };

  return (
    times.find((time) => !isDrifted(step, time)) ??
    times.toSorted((one, other) => surpriseAt(one) - surpriseAt(other))[0]
  );
}
