import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createFolder, runCommand } from '@fieldproof/testkit/command';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { directoryOf } from './setup.ts';

test('fieldproof import loads a file, shows progress and saves the problems', async () => {
  const world = await startWorld();
  const cwd = await createFolder(world.cleanup);
  await writeFile(join(cwd, 'stores.csv'), 'rs;lat;lon\nKiosk;52,52;13,405\nBakery;;\n');

  const run = (...args: string[]) => runCommand(cwd, ['import', ...args], world.env);

  expect(await run('stores.csv')).toMatchObject({
    exitCode: 1,
    output: expect.stringMatching(/--map name=HEADER.*"rs", "lat", "lon"/),
  });

  expect((await run('stores.csv', '--map', 'title=rs')).output).toMatch(
    /no field "title".*code, name, latitude/,
  );
  expect((await run('stores.csv', '--area-code', '(030)')).output).toBe(
    '--area-code must be up to six digits, such as 030.\n',
  );

  const { exitCode, output } = await run(
    'stores.csv',
    '--map',
    'name=rs',
    '--problems',
    'problems.csv',
  );

  expect(exitCode).toBe(2);
  expect(output).toMatch(
    /Row 3, lat: error.*\n2 rows: 1 created, 0 updated, 0 unchanged, 1 refused/,
  );
  expect(output).toContain('#] 100%');
  expect(await readFile(join(cwd, 'problems.csv'), 'utf8')).toContain(
    '3,lat,error,coordinates_required',
  );
  expect(await directoryOf(world)).toMatchObject([{ name: 'Kiosk', latitude: 52.52 }]);
  expect((await world.admin.get('/v1/audit')).body.data).toMatchObject([
    { action: 'fieldproof import', fields: { dryRun: false } },
  ]);
});
