import { fitsType, OUTCOME_KEYS } from './answers.ts';
import type { Question } from './forms.ts';

/** They come before every form's first question. */
export const OUTCOMES = OUTCOME_KEYS.map((key): Question => ({ key, label: key, type: 'yes_no' }));

/** Whether its `showIf` names something earlier, and an answer which that can have. */
export function hasSoundCondition({ showIf }: Question, earlier: Question[]): boolean {
  if (!showIf) return true;

  const named = [...OUTCOMES, ...earlier].find(({ key }) => key === showIf.key);

  return (
    named !== undefined &&
    fitsType(named, named.type === 'choices' ? [showIf.equals] : showIf.equals, [])
  );
}
