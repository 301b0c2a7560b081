import { unique } from '../../base/kernel/lists.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import { valueOfOption } from '../../contracts/answers.ts';
import type { Field } from '../../contracts/catalogue/refusals/entry.ts';
import { Question } from '../../contracts/forms.ts';
import { MAX_PHOTOS_PER_VISIT } from '../../contracts/photo-proof.ts';
import { hasSoundCondition, OUTCOMES } from '../../contracts/question-conditions.ts';

function hasSoundOptions({ type, options = [] }: Question): boolean {
  const isChoice = type === 'choice' || type === 'choices';

  return (
    isChoice === options.length > 0 && unique(options.map(valueOfOption)).length === options.length
  );
}

function hasSoundBounds({ type, min, max }: Question): boolean {
  if (min === undefined && max === undefined) return true;

  return ['number', 'text', 'choices'].includes(type) && (min ?? -Infinity) <= (max ?? Infinity);
}

/** What a schema cannot say about a form. */
export function refusalOfQuestions(questions: Question[]): Refusal | null {
  for (const [index, question] of questions.entries()) {
    const earlier = questions.slice(0, index);
    const at = (member: string): Field => ({ field: `questions.${index}.${member}` });

    if ([...OUTCOMES, ...earlier].some(({ key }) => key === question.key))
      return refusalFor('invalid_request.question_key', at('key'));
    if (!hasSoundOptions(question))
      return refusalFor('invalid_request.question_options', at('options'));
    if (!hasSoundBounds(question)) return refusalFor('invalid_request.question_bounds', at('min'));
    if (!hasSoundCondition(question, earlier))
      return refusalFor('invalid_request.question_condition', at('showIf'));
  }

  // One is left for the photo that proves a visit.
  return questions.filter(({ type }) => type === 'photo').length < MAX_PHOTOS_PER_VISIT
    ? null
    : refusalFor('invalid_request.question_photos', { field: 'questions' });
}
