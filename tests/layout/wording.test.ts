import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { bareWordsIn } from '../../apps/web/languages/bare-words.ts';
import { ROOT } from '../../apps/web/languages/extract.ts';

test.each([
  '<p>Hello</p>',
  '<>Open Fieldproof</>',
  '<p>{isDone ? t("Done") : "Waiting"}</p>',
  '<p>{isLate && `${minutes} min`}</p>',
  '<img alt="A shop" />',
  '<Field hint={hint ?? "Optional"} />',
])('the words of %s are found', (source) => {
  expect(bareWordsIn('sample.tsx', source)).toHaveLength(1);
});

test.each([
  '<p class="muted">{t("Hello")} · {kind === "rep" && name}</p>',
  '<p>{rich("<a>Sign in</a>", { a: (inside) => <a href="/in">{inside}</a> })}</p>',
  '<Field label="URL" placeholder="https://example.com" />',
])('%s passes', (source) => {
  expect(bareWordsIn('sample.tsx', source)).toEqual([]);
});

test('no screen shows words that cannot be translated', () => {
  const files = globSync('apps/web/src/**/*.tsx', { cwd: ROOT }).sort();
  const found = files.flatMap((file) => bareWordsIn(file, readFileSync(join(ROOT, file), 'utf8')));

  expect(files).not.toEqual([]);
  expect(found).toEqual([]);
});
