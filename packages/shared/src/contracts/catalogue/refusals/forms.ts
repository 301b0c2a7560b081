import { t } from '../../words.ts';
import type { Field, RefusalEntries } from './entry.ts';

interface Key extends Field {
  key: string;
}

function answer(says: (params: Key) => string): { status: number; says: typeof says } {
  return { status: 422, says };
}

function question(says: (params: Field) => string): { status: number; says: typeof says } {
  return { status: 400, says };
}

export const FORM_REFUSALS = {
  'answer_invalid.required': answer(({ key }) => t('The answer to {key} is required.', { key })),
  'answer_invalid.unknown': answer(({ key }) =>
    t('The answer to {key} is to no question of the form that `formVersion` names.', { key }),
  ),
  'answer_invalid.out_of_range': answer(({ key }) =>
    t('The answer to {key} lies outside the question’s min and max.', { key }),
  ),
  'answer_invalid.text': answer(({ key }) =>
    t('The answer to {key} must be a text of at most 2,000 characters.', { key }),
  ),
  'answer_invalid.number': answer(({ key }) =>
    t('The answer to {key} must be a number of at most twelve digits.', { key }),
  ),
  'answer_invalid.yes_no': answer(({ key }) =>
    t('The answer to {key} must be true or false.', { key }),
  ),
  'answer_invalid.choice': answer(({ key }) =>
    t('The answer to {key} must be one of its options.', { key }),
  ),
  'answer_invalid.choices': answer(({ key }) =>
    t('The answer to {key} must be a list of its options, each once.', { key }),
  ),
  'answer_invalid.date': answer(({ key }) =>
    t('The answer to {key} must be a date such as 2027-03-02.', { key }),
  ),
  'answer_invalid.photo': answer(({ key }) =>
    t('The answer to {key} must be the SHA-256 of one of the visit’s photos.', { key }),
  ),
  'answer_invalid.version': {
    status: 422,
    says: ({ field }: Field) => t('{field} names no version of the form.', { field }),
  },

  'invalid_request.question_key': question(({ field }) =>
    t('{field} is taken. Each question needs a key of its own.', { field }),
  ),
  'invalid_request.question_options': question(({ field }) =>
    t('{field} must list different options for a choice, and none for another type.', { field }),
  ),
  'invalid_request.question_bounds': question(({ field }) =>
    t('{field} must not be above max, and suits only a number, a text or choices.', { field }),
  ),
  'invalid_request.question_condition': question(({ field }) =>
    t(
      '{field} must name an earlier question, shopOpen or orderPlaced, and an answer that it can have.',
      { field },
    ),
  ),
  'invalid_request.question_photos': question(({ field }) =>
    t('{field} has more photo questions than a visit has room for.', { field }),
  ),
} satisfies RefusalEntries;
