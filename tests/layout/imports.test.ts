import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { importsIn, ROOT } from './import-graph.ts';

const isOurs = (target) => /^(@fieldproof|apps|packages|tests)\//.test(target);

test.each([
  ['packages/shared', []],
  ['packages/sandbox', []],
  ['apps/api', ['shared']],
  ['apps/worker', ['shared']],
  [
    'apps/web',
    [
      'shared/contracts',
      'shared/geo',
      'shared/base/kernel/clock',
      'shared/base/kernel/lists',
      'shared/org/access/permissions',
    ],
  ],
  ['apps/cli', ['api', 'worker', 'shared', 'sandbox']],
])('%s imports only itself and %j', (folder, allowed) => {
  const starts = [folder, ...allowed.map((name) => `@fieldproof/${name}`)];

  const strays = importsIn(`${folder}/src`).filter(
    ({ target }) => isOurs(target) && !starts.some((start) => `${target}/`.startsWith(`${start}/`)),
  );

  expect(strays).toEqual([]);
});

test.each(['contracts', 'geo'])('%s imports nothing that does I/O', (folder) => {
  const pure =
    /^(packages\/shared\/src\/(contracts|geo)\/|typebox$|geographiclib-geodesic$|intl-messageformat$)/;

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
