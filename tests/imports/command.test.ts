import { readFile, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { createFolder, runCommand } from '@fieldproof/testkit/command';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { directoryOf, load } from './setup.ts';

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

test('fieldproof import lists the columns not read, and replaces a store only when told to', async () => {
  const world = await startWorld();
  const cwd = await createFolder(world.cleanup);
  await load(world, 'code,name,lat,lon\n1,Kiosk,52.52,13.405', 'country=DE');
  await writeFile(join(cwd, 'south.csv'), 'code,name,lat,lon,Shelves\n1,Bakery,48.137,11.575,4');

  const run = (...args: string[]) =>
    runCommand(cwd, ['import', 'south.csv', '--country', 'DE', ...args], world.env);
  const refused = await run();

  expect(refused.exitCode).toBe(2);
  expect(refused.output).toContain('Not read: "Shelves"\n');
  expect(refused.output).toMatch(/Row 2, code: error: .*Kiosk.*--replace/);
  expect(await directoryOf(world)).toMatchObject([{ name: 'Kiosk' }]);

  expect(await run('--replace')).toMatchObject({ exitCode: 0 });
  expect(await directoryOf(world)).toMatchObject([{ name: 'Bakery', latitude: 48.137 }]);
});
