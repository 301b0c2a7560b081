import { globSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { type ESTree, parseSync, Visitor } from 'vite';

export const ROOT = join(import.meta.dirname, '../../..');
export const CATALOGUES = join(ROOT, 'packages/shared/languages');

const WORDING_CALLS = ['t', 'rich'];

export interface Sentence {
  english: string;
  /** It is an ICU message, and not plain text. */
  hasValues: boolean;
}

/** Throws where a sentence is not written out, since no catalogue could then be checked against it. */
function sentencesIn(file: string): Sentence[] {
  const source = readFileSync(file, 'utf8');
  const sentences: Sentence[] = [];
  if (!/\b(t|rich)\(/.test(source)) return sentences;

  new Visitor({
    CallExpression({ callee, arguments: [first, values] }) {
      if (callee.type !== 'Identifier' || !WORDING_CALLS.includes(callee.name)) return;
      if (first?.type !== 'Literal' || typeof first.value !== 'string')
        throw new Error(`${file}: ${callee.name}() needs a plain string.`);

      sentences.push({ english: first.value, hasValues: values !== undefined });
    },
  }).visit(parseSync(file, source).program);

  return sentences;
}

function sourceFiles(): string[] {
  return globSync('{apps/*,packages/shared}/src/**/*.{ts,tsx}', { cwd: ROOT })
    .filter((file) => !file.endsWith('.test.ts'))
    .sort()
    .map((file) => join(ROOT, file));
}

export function allSentences(): Sentence[] {
  return sourceFiles().flatMap(sentencesIn);
}

function sentenceAsKey(property: ESTree.ObjectPropertyKind): string[] {
  const key = property.type === 'Property' ? property.key : undefined;
  const first = key?.type === 'CallExpression' ? key.arguments[0] : undefined;

  return first?.type === 'Literal' ? [String(first.value)] : [];
}

/** The sentences that are keys of one object, as in `{ [t('Refused')]: … }`. Two alike would be one. */
export function allKeySets(): string[][] {
  const sets: string[][] = [];

  for (const file of sourceFiles()) {
    const source = readFileSync(file, 'utf8');
    if (!source.includes('[t(')) continue;

    new Visitor({
      ObjectExpression: ({ properties }) => void sets.push(properties.flatMap(sentenceAsKey)),
    }).visit(parseSync(file, source).program);
  }

  return sets;
}

/** Those of a module and of all that it imports, but for what lies behind `stopAt`. */
export function sentencesFrom(entry: string, stopAt?: RegExp): Set<string> {
  const files = new Set([entry]);

  for (const file of files) {
    for (const [, path = ''] of readFileSync(file, 'utf8').matchAll(
      /(?:^(?:import|export) (?!type|function|async|const|class|interface)[^;]*? from |import\()'([^']+)'/gm,
    )) {
      const shared = /^@fieldproof\/shared\/(.*)/.exec(path)?.[1];
      const target = shared
        ? join(ROOT, 'packages/shared/src', `${shared}.ts`)
        : join(dirname(file), path);

      if (/\.tsx?$/.test(target) && !stopAt?.test(target)) files.add(target);
    }
  }

  return new Set([...files].flatMap(sentencesIn).map(({ english }) => english));
}

export function readCatalogues(): Map<string, Record<string, string>> {
  return new Map(
    globSync('*.json', { cwd: CATALOGUES })
      .sort()
      .map((name) => [
        name.replace('.json', ''),
        JSON.parse(readFileSync(join(CATALOGUES, name), 'utf8')) as Record<string, string>,
      ]),
  );
}
