import {
  answerTo,
  labelOfOption,
  shownQuestions,
  valueOfOption,
  type Outcome,
} from '@fieldproof/shared/contracts/answers';
import { toAsciiDigits } from '@fieldproof/shared/contracts/digits';
import type { Answer, Answers, Question } from '@fieldproof/shared/contracts/forms';
import { locale, t } from '@fieldproof/shared/contracts/words';
import { formatDate, formatList } from '../ui/format.ts';

/**
 * A point or a comma is the decimal mark. "1,500" and "1.500" are a thousand apart from one
 * country to the next, so neither is guessed at.
 */
export function readTypedNumber(typed: string): number | null {
  const text = toAsciiDigits(typed.normalize('NFKC')).trim().replace(/[,٫]/, '.');

  return /^-?(\d+\.?\d*|\.\d+)$/.test(text) && !/^-?[1-9]\d{0,2}\.\d{3}$/.test(text)
    ? Number(text)
    : null;
}

/** The SHA-256 of each photo that answers a question on show. */
export function photoAnswers(
  questions: Question[],
  answered: Outcome & { answers: Answers },
): string[] {
  return shownQuestions(questions, answered)
    .filter(({ type }) => type === 'photo')
    .map(({ key }) => answerTo(answered.answers, key))
    .filter((value) => typeof value === 'string');
}

export function answerInWords(
  { type, options }: Question,
  answer: Answer,
  language: string,
): string {
  if (typeof answer === 'boolean') return answer ? t('Yes') : t('No');
  if (typeof answer === 'number') return answer.toLocaleString(locale());

  const wordsOf = (value: string): string =>
    labelOfOption(options?.find((option) => valueOfOption(option) === value) ?? value, language);

  if (Array.isArray(answer)) return formatList(answer.map(wordsOf));

  return type === 'date' ? formatDate(answer) : wordsOf(answer);
}
