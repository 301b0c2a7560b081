import { readdirSync } from 'node:fs';
import { join, relative } from 'node:path';
import { describe, expect, test } from 'vitest';
import { type Import, importsIn, ROOT } from './import-graph.ts';

const SOURCE = 'packages/shared/src';

/** From the ground up. */
const FLOORS = [
  ['contracts', 'geo'],
  ['base'],
  ['org', 'ops'],
  ['directory', 'messaging'],
  ['proof'],
  ['field'],
  ['oversight'],
  ['workflows'],
];

function floorOf(path: string): number {
  return FLOORS.findIndex((folders) => folders.some((name) => `${path}/`.startsWith(`${name}/`)));
}

function onNoFloor(names: string[]): string[] {
  return names.filter((name) => floorOf(name) < 0);
}

function spell({ file, target }: Import): string {
  return `${file} -> ${target}`;
}

function pointingUp(imports: Import[]): string[] {
  return imports.filter(({ file, target }) => floorOf(target) > floorOf(file)).map(spell);
}

/** Where an import's paths part: two entries of one folder. A subfolder ends in a slash. */
function siblingsOf({ file, target }: Import): { from: string; to: string } {
  const [from = [], to = []] = [file, target].map((path) => path.split(/(?<=\/)/));
  const depth = from.findIndex((part, index) => part !== to[index]) + 1;

  return { from: from.slice(0, depth).join(''), to: to.slice(0, depth).join('') };
}

/**
 * The imports by which a folder, at any depth, comes to depend on itself through the folders and
 * files beside it. Those that point up are left to their own test.
 */
function inCycles(imports: Import[]): string[] {
  const edges = imports
    .filter(({ file, target }) => floorOf(file) === floorOf(target))
    .map((each) => ({ ...each, ...siblingsOf(each) }));
  const leaving = Map.groupBy(edges, ({ from }) => from);

  function reachableFrom(start: string): Set<string> {
    const reached = new Set([start]);

    for (const node of reached) {
      for (const { to } of leaving.get(node) ?? []) reached.add(to);
    }

    return reached;
  }

  return edges
    .filter(({ from, to }) => from.endsWith('/') || to.endsWith('/'))
    .filter(({ from, to }) => reachableFrom(to).has(from))
    .map(spell);
}

describe('the shared package', () => {
  const imports = importsIn(SOURCE)
    .map(({ file, target }) => ({ file, target: target.replace('@fieldproof/shared', SOURCE) }))
    .filter(({ target }) => target.startsWith(`${SOURCE}/`))
    .map(({ file, target }) => ({
      file: relative(SOURCE, file),
      target: relative(SOURCE, target),
    }));

  test('is read with its type-only imports', () => {
    expect(imports.map(spell)).toContain('base/deps.ts -> base/kernel/clock.ts');
  });

  test('has every folder on a floor', () => {
    const names = readdirSync(join(ROOT, SOURCE)).filter((name) => !name.startsWith('.'));

    expect(onNoFloor(names)).toEqual([]);
  });

  test('imports nothing from a floor above', () => {
    expect(pointingUp(imports)).toEqual([]);
  });

  test('has no cycle between folders', () => {
    expect(inCycles(imports)).toEqual([]);
  });
});

describe('the rules', () => {
  const graph = (lines: string[]): Import[] =>
    lines.map((line) => line.split(' -> ')).map(([file = '', target = '']) => ({ file, target }));

  test('find a folder or a file that is on no floor', () => {
    expect(onNoFloor(['base', 'basement', 'utils.ts'])).toEqual(['basement', 'utils.ts']);
  });

  test('find an import that points up, and none that points down or sideways', () => {
    const lines = ['base/a.ts -> org/a.ts', 'field/a.ts -> base/a.ts', 'ops/a.ts -> org/a.ts'];

    expect(pointingUp(graph(lines))).toEqual(['base/a.ts -> org/a.ts']);
  });

  test.each([
    ['on one floor', ['org/a.ts -> ops/a.ts', 'ops/b.ts -> org/b.ts']],
    ['through a file beside a folder', ['base/a.ts -> base/x/a.ts', 'base/x/b.ts -> base/a.ts']],
    ['between subfolders', ['org/x/y/a.ts -> org/x/z/a.ts', 'org/x/z/b.ts -> org/x/y/b.ts']],
    [
      'of three folders',
      ['org/x/a.ts -> org/y/a.ts', 'org/y/b.ts -> org/z/a.ts', 'org/z/b.ts -> org/x/b.ts'],
    ],
  ])('find a cycle %s, and none once it is cut', (_name, lines) => {
    expect(inCycles(graph(lines))).toEqual(lines);
    expect(inCycles(graph(lines.slice(1)))).toEqual([]);
  });

  test('let a folder stand between two of the files beside it', () => {
    expect(inCycles(graph(['org/a.ts -> org/x/a.ts', 'org/x/a.ts -> org/b.ts']))).toEqual([]);
  });
});
