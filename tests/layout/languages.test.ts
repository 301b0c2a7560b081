import { LANGUAGE_NAME } from '@fieldproof/shared/contracts/words';
import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { allKeySets, allSentences, readCatalogues } from '../../apps/web/languages/extract.ts';

const sentences = allSentences();
const keySets = allKeySets();
const used = new Set([LANGUAGE_NAME, ...sentences.map(({ english }) => english)]);

function namesIn(elements): string[] {
  return elements.flatMap(({ type, value, options = {}, children = [] }) => [
    ...(type === 0 || type === 7 ? [] : [value]),
    ...Object.values(options).flatMap((option) => namesIn(option.value)),
    ...namesIn(children),
  ]);
}

/** What a message takes. Plain text may still hold the `{code}` of a template. */
function placesIn(message: string, hasValues: boolean) {
  const names = hasValues
    ? namesIn(new IntlMessageFormat(message, 'en').getAst())
    : (message.match(/\{\w+\}/g) ?? []);

  return [...new Set(names)].toSorted().join();
}

describe.each([...readCatalogues()])('the catalogue %s', (_language, catalogue) => {
  test('has every sentence that is used', () => {
    expect([...used].filter((english) => !catalogue[english]?.trim())).toEqual([]);
  });

  test('has none that is not', () => {
    expect(Object.keys(catalogue).filter((english) => !used.has(english))).toEqual([]);
  });

  test('words the labels of one table apart, so that none takes another’s place', () => {
    const alike = keySets
      .flatMap((keys) => [...Map.groupBy(keys, (key) => catalogue[key] || key).values()])
      .filter((keys) => keys.length > 1);

    expect(alike).toEqual([]);
  });

  test('takes the same values in each', () => {
    const differing = sentences.filter(
      ({ english, hasValues }) =>
        placesIn(catalogue[english] ?? english, hasValues) !== placesIn(english, hasValues),
    );

    expect(differing).toEqual([]);
  });
});
