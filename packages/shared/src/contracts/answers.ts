import type { Answer, Answers, Label, Option, Question } from './forms.ts';

// The server and the rep's app check answers by this one set of rules.

export const QUESTION_TYPES = [
  'text',
  'number',
  'yes_no',
  'choice',
  'choices',
  'date',
  'photo',
] as const;

/** The visit's own questions, which a `showIf` may name too. */
export const OUTCOME_KEYS = ['shopOpen', 'orderPlaced'] as const;

export const MAX_ANSWER_LENGTH = 2000;

/** Beyond this, a sum of answers would lose its units. */
const MAX_ANSWER_NUMBER = 1e12;

export type Outcome = Partial<Record<(typeof OUTCOME_KEYS)[number], boolean>>;

export type AnswerFault = 'required' | 'unknown' | 'out_of_range' | Question['type'];

export interface Answered extends Outcome {
  answers: Record<string, unknown>;
  photos: readonly string[];
}

export function valueOfOption(option: Option): string {
  return typeof option === 'string' ? option : option.value;
}

/** In that language, else in another form of it, else in English, else as it was first written. */
export function labelIn(label: Label, language: string): string {
  if (typeof label === 'string') return label;

  const [base] = language.split('-');
  const kin = Object.keys(label).find((tag) => tag.split('-')[0] === base) ?? 'en';

  return label[language] ?? label[kin] ?? Object.values(label)[0] ?? '';
}

export function labelOfOption(option: Option, language: string): string {
  return typeof option === 'string' ? option : labelIn(option.label, language);
}

/** Undefined where it was left blank. */
export function answerTo<Value>(answers: Record<string, Value>, key: string): Value | undefined {
  const value = Object.hasOwn(answers, key) ? answers[key] : undefined;
  const isBlank = typeof value === 'string' ? !value.trim() : Array.isArray(value) && !value.length;

  return isBlank ? undefined : (value ?? undefined);
}

/** A question that is not shown has no answer, and so hides those that depend on it. */
export function shownQuestions(
  questions: Question[],
  { answers, shopOpen, orderPlaced }: Omit<Answered, 'photos'>,
): Question[] {
  const known = new Map<string, unknown>(Object.entries({ shopOpen, orderPlaced }));

  return questions.filter(({ key, showIf }) => {
    const isShown = !showIf || [known.get(showIf.key)].flat().includes(showIf.equals);

    if (isShown) known.set(key, answerTo(answers, key));

    return isShown;
  });
}

function isDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && new Date(text).toJSON()?.startsWith(text) === true;
}

export function fitsType(
  question: Question,
  value: unknown,
  photos: readonly string[],
): value is Answer {
  const isOption = (each: unknown): boolean =>
    question.options?.some((option) => valueOfOption(option) === each) ?? false;

  switch (question.type) {
    case 'text':
      return typeof value === 'string' && value.length <= MAX_ANSWER_LENGTH;
    case 'number':
      return typeof value === 'number' && Math.abs(value) <= MAX_ANSWER_NUMBER;
    case 'yes_no':
      return typeof value === 'boolean';
    case 'choice':
      return isOption(value);
    case 'choices':
      return Array.isArray(value) && value.every(isOption) && new Set(value).size === value.length;
    case 'date':
      return typeof value === 'string' && isDate(value);
    case 'photo':
      return typeof value === 'string' && photos.includes(value);
  }
}

export function faultOfAnswer(
  question: Question,
  { answers, photos }: Answered,
): AnswerFault | null {
  const value = answerTo(answers, question.key);

  if (value === undefined) return question.required ? 'required' : null;
  if (!fitsType(question, value, photos)) return question.type;
  if (typeof value === 'boolean') return null;

  const size = typeof value === 'number' ? value : value.length;

  return size < (question.min ?? size) || size > (question.max ?? size) ? 'out_of_range' : null;
}

/** The answers to the questions that were shown, or the first fault. */
export function checkAnswers(
  questions: Question[],
  answered: Answered,
): { answers: Answers } | { key: string; fault: AnswerFault } {
  const answers: Answers = {};

  for (const key of Object.keys(answered.answers)) {
    if (!questions.some((question) => question.key === key)) return { key, fault: 'unknown' };
  }

  for (const question of shownQuestions(questions, answered)) {
    const { key } = question;
    const fault = faultOfAnswer(question, answered);
    const value = answerTo(answered.answers, key);

    if (fault) return { key, fault };
    if (value !== undefined) answers[key] = value as Answer;
  }

  return { answers };
}
