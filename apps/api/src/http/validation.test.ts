import { expect, test } from 'vitest';
import { compileCheck } from './validation.ts';

const check = compileCheck({
  type: 'object',
  properties: {
    language: { type: 'string', format: 'language' },
    name: { type: 'string', maxLength: 3 },
    role: { enum: ['rep', 'admin'] },
  },
});

test.each(['en', 'pt-BR', 'zh-Hant-TW', 'es-419', 'EN-gb'])('%s is a language', (language) => {
  expect(check({ language })).toBeNull();
});

test.each(['', 'e', 'en_GB', 'en-', 'en GB', 'en,fr', '*'])('%j is no language', (language) => {
  expect(check({ language })).toMatchObject({
    code: 'invalid_request',
    reason: 'invalid_request.language',
    detail: 'language must be a BCP 47 language tag, such as en or pt-BR.',
  });
});

test('a refusal carries what an app needs to word it', () => {
  expect(check({ name: 'long' })).toMatchObject({
    params: { field: 'name', keyword: 'maxLength', limit: 3 },
    detail: 'name must not have more than 3 characters.',
  });
  expect(check({ role: 'chief' })).toMatchObject({
    params: { field: 'role', choices: ['rep', 'admin'] },
    detail: 'role must be one of: rep, admin.',
  });
});
