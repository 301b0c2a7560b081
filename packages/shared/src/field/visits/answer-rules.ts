import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { checkAnswers } from '../../contracts/answers.ts';
import { Answers, Question } from '../../contracts/forms.ts';
import type { Submission } from './submission.ts';

/** `questions` are of the version that the submission names, or undefined if there is none such. */
export function judgeAnswers(
  submission: Submission,
  questions: Question[] | undefined,
): Result<Answers | null> {
  if (!questions) return refuse(refusalFor('answer_invalid.version', { field: 'formVersion' }));

  const checked = checkAnswers(questions, submission);
  if ('answers' in checked)
    return ok(Object.keys(checked.answers).length > 0 ? checked.answers : null);

  const key = checked.key.slice(0, 64);

  return refuse(refusalFor(`answer_invalid.${checked.fault}`, { key, field: `answers.${key}` }));
}
