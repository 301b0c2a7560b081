import { execFile } from 'node:child_process';
import { mkdtempDisposable, readFile, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { directoryOf } from './setup.ts';

const MAIN = join(import.meta.dirname, '../../apps/cli/src/main.ts');

test('fieldproof import loads a file, shows progress and saves the problems', async () => {
  const world = await startWorld();
  const { path: cwd } = world.cleanup.use(
    await mkdtempDisposable(join(tmpdir(), 'fieldproof-import-')),
  );
  await writeFile(join(cwd, 'stores.csv'), 'rs;lat;lon\nKiosk;52,52;13,405\nBakery;;\n');

  const run = (...args: string[]) =>
    new Promise((resolve) => {
      execFile(
        process.execPath,
        [MAIN, 'import', ...args],
        { cwd, env: world.env },
        (error, stdout, stderr) => resolve({ exitCode: error?.code ?? 0, stdout, stderr }),
      );
    });

  expect(await run('stores.csv')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('"rs", "lat", "lon"'),
  });

  expect(await run('stores.csv', '--map', 'name=rs', '--problems', 'problems.csv')).toMatchObject({
    exitCode: 2,
    stdout: expect.stringMatching(
      /Row 3, lat: error.*\n2 rows: 1 created, 0 updated, 0 unchanged, 1 refused/,
    ),
    stderr: expect.stringContaining('#] 100%'),
  });
  expect(await readFile(join(cwd, 'problems.csv'), 'utf8')).toContain(
    '3,lat,error,coordinates_required',
  );
  expect(await directoryOf(world)).toMatchObject([{ name: 'Kiosk', latitude: 52.52 }]);
});
