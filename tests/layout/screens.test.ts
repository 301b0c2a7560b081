import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ROOT } from '../../apps/web/languages/extract.ts';
import { REP_SCREENS, SCREENS } from '../web/screens.ts';

const asPattern = (path: string) => path.replace(/:\w+/, '*');

function routesIn(file: string) {
  const source = readFileSync(join(ROOT, 'apps/web/src', file), 'utf8');

  return new Set([...source.matchAll(/^ {2}'(\/.*?)':/gm)].map(([, path]) => asPattern(path)));
}

test('the walk that runs axe has every screen of the app', () => {
  expect(new Set(SCREENS.admin.map((path) => `/console${path}`))).toEqual(
    routesIn('console/console.tsx'),
  );
  expect(new Set(REP_SCREENS.map(asPattern))).toEqual(routesIn('rep/screens.tsx'));
});
