import { expect, test } from 'vitest';
import { parseLanguage } from './languages.ts';

test.each([
  ['FR', 'fr'],
  ['pt_br', 'pt-BR'],
  ['zh-hant-TW', 'zh-Hant-TW'],
  ['Hindi', 'hi'],
  ['हिन्दी', 'hi'],
  ['Deutsch', 'de'],
  ['espagnol', 'es'],
  ['Hebrew', 'he'],
  ['Lao', 'lo'],
  ['xx', undefined],
  ['English, Hindi', undefined],
  ['12', undefined],
])('reads the language %s as %s', (text, tag) => {
  expect(parseLanguage(text)).toBe(tag);
});
