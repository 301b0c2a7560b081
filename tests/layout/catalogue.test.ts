import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { REFUSALS } from '@fieldproof/shared/contracts/catalogue/refusals';
import { expect, test } from 'vitest';
import { ROOT } from './import-graph.ts';

const FOLDER = join(ROOT, 'packages/shared/src/contracts/catalogue/refusals');

// The parts are spread into one object, where a second entry would replace the first unseen.
test('each refusal is in one part of the catalogue, and each part is in the whole', async () => {
  const files = readdirSync(FOLDER).filter((name) => !name.endsWith('.test.ts'));
  const modules: Record<string, object>[] = await Promise.all(
    files.map((name) => import(join(FOLDER, name))),
  );

  const reasons = modules
    .flatMap((module) => Object.entries(module))
    .flatMap(([name, part]) => (name.endsWith('_REFUSALS') ? Object.keys(part) : []));

  expect(reasons.toSorted()).toEqual(Object.keys(REFUSALS).toSorted());
});
