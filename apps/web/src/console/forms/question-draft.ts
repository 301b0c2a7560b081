import { labelIn, labelOfOption, valueOfOption } from '@fieldproof/shared/contracts/answers';
import type { Label, Option, Question } from '@fieldproof/shared/contracts/forms';
import { t } from '@fieldproof/shared/contracts/words';
import { answerInWords } from '../../questions/answers.ts';

export const TYPE_WORDS: Record<Question['type'], string> = {
  number: t('Number'),
  text: t('Text'),
  yes_no: t('Yes or no'),
  choice: t('One choice'),
  choices: t('Several choices'),
  date: t('Date'),
  photo: t('Photo'),
};

export function isChoice({ type }: Pick<Question, 'type'>): boolean {
  return type === 'choice' || type === 'choices';
}

/**
 * A key from the label's first words. Reports and the CSV add up all that was ever answered under
 * one, so only the same question gets a `past` key again.
 */
export function keyFor(label: string, present: Question[], past: Question[]): string {
  const again = past.find(
    (old) =>
      (typeof old.label === 'string' ? [old.label] : Object.values(old.label)).includes(
        label.trim(),
      ) && !present.some(({ key }) => key === old.key),
  );
  if (again) return again.key;

  const taken = [...present, ...past].map(({ key }) => key);
  const words = label
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z][a-z\d]*/g) ?? ['question'];
  const base = words.slice(0, 4).join('_').slice(0, 50);
  let key = base;

  for (let number = 2; taken.includes(key); number += 1) key = `${base}_${number}`;

  return key;
}

/** What was written for exactly this language. A plain label is in the organisation's. */
export function writtenIn(label: Label, language: string, home: string): string {
  return (typeof label === 'string' ? { [home]: label } : label)[language] ?? '';
}

export function withWords(label: Label, language: string, home: string, words: string): Label {
  const all = {
    ...(typeof label === 'string' ? { [home]: label } : label),
    [language]: words.trim(),
  };
  const written = Object.entries(all).filter(([, text]) => text !== '');

  return written.some(([tag]) => tag !== home) ? Object.fromEntries(written) : (all[home] ?? '');
}

/** One option a line. In the organisation's language they are the values; in another, their labels. */
export function withOptions(
  options: Option[],
  language: string,
  home: string,
  lines: string,
): Option[] {
  const typed = lines.split('\n').map((line) => line.trim());

  if (language === home) {
    return [...new Set(typed)]
      .filter(Boolean)
      .map((words) => options.find((each) => labelOfOption(each, home) === words) ?? words);
  }

  return options.map((option, index) => {
    const value = valueOfOption(option);
    const label = withWords(
      typeof option === 'string' ? option : option.label,
      language,
      home,
      typed[index] ?? '',
    );

    return label === value ? value : { value, label };
  });
}

/** Each answer that a later question can depend on, as JSON, with its words. */
export function conditionsAfter(earlier: Question[], language: string): [string, string][] {
  const outcomes: Question[] = [
    { key: 'shopOpen', label: t('Shop open?'), type: 'yes_no' },
    { key: 'orderPlaced', label: t('Order placed?'), type: 'yes_no' },
  ];

  return [...outcomes, ...earlier].flatMap((question) =>
    (question.type === 'yes_no' ? [true, false] : (question.options ?? []).map(valueOfOption)).map(
      (equals): [string, string] => [
        JSON.stringify({ key: question.key, equals }),
        `${labelIn(question.label, language)} → ${answerInWords(question, equals, language)}`,
      ],
    ),
  );
}
