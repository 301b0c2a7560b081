import type { Question } from '@fieldproof/shared/contracts/forms';
import { expect, test } from 'vitest';
import { keyFor, withOptions } from './question-draft.ts';

const number = (key: string, label: Question['label']): Question => ({
  key,
  label,
  type: 'number',
});

test('a new question never takes the key of a removed one, whose answers would be added to its own', () => {
  const past = [
    number('question', 'ऑर्डर की रकम'),
    number('how_many_packs_of', 'How many packs of tea?'),
  ];

  expect(keyFor('शेल्फ़ पर पैकेट', [], past)).toBe('question_2');
  expect(keyFor('How many packs of soap?', [], past)).toBe('how_many_packs_of_2');
});

test('a question that is put back goes on under its key, unless the form has it already', () => {
  const past = [number('orderValue', { en: 'Order value', hi: 'रकम' })];

  expect(keyFor(' Order value ', [], past)).toBe('orderValue');
  expect(keyFor('Order value', past, past)).toBe('order_value');
});

test('an option that is typed twice is one option', () => {
  expect(withOptions([], 'en', 'en', 'Price\n\nPrice \nStock')).toEqual(['Price', 'Stock']);
});
