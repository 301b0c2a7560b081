import { globSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');

/** Each import of a folder's source, with a relative one spelt from the root. */
function importsIn(folder) {
  const files = globSync(`${folder}/**/*.{ts,tsx}`, { cwd: ROOT, exclude: ['**/*.test.ts'] });

  expect(files.length).toBeGreaterThan(0);

  return files.flatMap((file) => {
    const source = readFileSync(join(ROOT, file), 'utf8');

    return [...source.matchAll(/(?:from |import[( ])'([^']+)'/g)].map(([, target]) => ({
      file,
      target: target.startsWith('.') ? relative(ROOT, join(ROOT, dirname(file), target)) : target,
    }));
  });
}

const isOurs = (target) => /^(@fieldproof|apps|packages|tests)\//.test(target);

test.each([
  ['packages/shared', []],
  ['packages/sandbox', []],
  ['apps/api', ['shared']],
  ['apps/worker', ['shared']],
  ['apps/web', ['shared/contracts', 'shared/geo', 'shared/base/kernel/clock']],
  ['apps/cli', ['api', 'worker', 'shared', 'sandbox']],
])('%s imports only itself and %j', (folder, allowed) => {
  const starts = [folder, ...allowed.map((name) => `@fieldproof/${name}`)];

  const strays = importsIn(`${folder}/src`).filter(
    ({ target }) => isOurs(target) && !starts.some((start) => `${target}/`.startsWith(`${start}/`)),
  );

  expect(strays).toEqual([]);
});

test.each(['contracts', 'geo'])('%s imports nothing that does I/O', (folder) => {
  const pure = /^(packages\/shared\/src\/(contracts|geo)\/|typebox$|geographiclib-geodesic$)/;

  expect(
    importsIn(`packages/shared/src/${folder}`).filter(({ target }) => !pure.test(target)),
  ).toEqual([]);
});

test('only the command reads the environment', () => {
  const files = globSync('{apps/{api,worker,web},packages/{shared,sandbox}}/src/**/*.ts', {
    cwd: ROOT,
  });

  expect(
    files.filter((file) => readFileSync(join(ROOT, file), 'utf8').includes('process.env')),
  ).toEqual([]);
});
