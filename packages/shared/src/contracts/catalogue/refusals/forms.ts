import { t } from '../../words.ts';
import type { Field, RefusalEntries } from './entry.ts';

interface Key extends Field {
  key: string;
}

/** One fault of an answer, named by its key. */
function answer(fault: string): { status: number; says: (params: Key) => string } {
  return { status: 422, says: ({ key }) => t('The answer to {key} {fault}.', { key, fault }) };
}

function question(fault: string): { status: number; says: (params: Field) => string } {
  return { status: 400, says: ({ field }) => `${field} ${fault}.` };
}

export const FORM_REFUSALS = {
  'answer_invalid.required': answer('is required'),
  'answer_invalid.unknown': answer('is to no question of the form that `formVersion` names'),
  'answer_invalid.out_of_range': answer('lies outside the question’s min and max'),
  'answer_invalid.text': answer('must be a text of at most 2,000 characters'),
  'answer_invalid.number': answer('must be a number of at most twelve digits'),
  'answer_invalid.yes_no': answer('must be true or false'),
  'answer_invalid.choice': answer('must be one of its options'),
  'answer_invalid.choices': answer('must be a list of its options, each once'),
  'answer_invalid.date': answer('must be a date such as 2027-03-02'),
  'answer_invalid.photo': answer('must be the SHA-256 of one of the visit’s photos'),
  'answer_invalid.version': {
    status: 422,
    says: ({ field }: Field) => t('{field} names no version of the form.', { field }),
  },

  'invalid_request.question_key': question('is taken. Each question needs a key of its own'),
  'invalid_request.question_options': question(
    'must list different options for a choice, and none for another type',
  ),
  'invalid_request.question_bounds': question(
    'must not be above max, and suits only a number, a text or choices',
  ),
  'invalid_request.question_condition': question(
    'must name an earlier question, shopOpen or orderPlaced, and an answer that it can have',
  ),
  'invalid_request.question_photos': question('has more photo questions than a visit has room for'),
} satisfies RefusalEntries;
