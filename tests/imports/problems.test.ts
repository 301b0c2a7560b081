import { importProblems } from '@fieldproof/shared/base/db/schema/imports';
import { IMPORT_PROBLEMS } from '@fieldproof/shared/contracts/catalogue/import-problems';
import { REFUSALS } from '@fieldproof/shared/contracts/catalogue/refusals';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { load } from './setup.ts';

const STORES = 'name,lat,lon\nCorner Shop,north,77.63';

test('a problem is stored as its reason and parameters, and worded when read', async () => {
  const world = await startWorld();
  const stored = {
    row: 2,
    column: 'lat',
    severity: 'error',
    reason: 'coordinates_invalid.angle',
    params: { text: 'north', axis: 'latitude' },
  };

  const { id, problems } = await load(world, STORES);

  expect(problems).toEqual([
    {
      ...stored,
      code: 'coordinates_invalid',
      message: `"north" is not a latitude. Write it in degrees, such as 12.9116 or 12°54'42"N.`,
    },
  ]);
  expect(await world.deps.db.select().from(importProblems)).toEqual([
    { importId: id, position: 0, problems: [stored] },
  ]);
  expect((await world.admin.get(`/v1/imports/${id}/problems`)).text).toContain(
    '2,lat,error,coordinates_invalid,"""north"" is not a latitude.',
  );
});

test('a problem that version 0.1.0 stored as a sentence is still read', async () => {
  const world = await startWorld();
  const { id } = await load(world, STORES);

  await world.deps.db.insert(importProblems).values({
    importId: id,
    position: 1,
    problems: [
      { row: 3, column: null, severity: 'warning', code: 'too_long', message: 'As said.' },
    ],
  });

  expect((await world.admin.get(`/v1/imports/${id}/problems`)).text).toMatch(
    /\n2,lat,error,coordinates_invalid,.*\r?\n3,,warning,too_long,As said\./,
  );
});

test('a refusal that a row meets keeps its own reason and parameters', async () => {
  const file = 'name,polygon\nBow Tie,"POLYGON ((77 12, 78 13, 78 12, 77 13, 77 12))"';

  expect((await load(await startWorld(), file)).problems).toMatchObject([
    {
      code: 'polygon_invalid',
      reason: 'polygon_invalid',
      params: { fault: 'crosses_itself' },
      message: 'The polygon crosses itself.',
    },
  ]);
});

test('a refused file has a reason and parameters, beside what a mapping form needs', async () => {
  expect(await load(await startWorld(), 'rs,lat,lon\nCorner Shop,12.91,77.63')).toMatchObject({
    status: 422,
    reason: 'missing_column',
    params: { importField: 'name', headers: ['rs', 'lat', 'lon'] },
    headers: ['rs', 'lat', 'lon'],
    columns: { latitude: 'lat', longitude: 'lon' },
  });
});

test('no reason is both a refusal and an import’s problem', () => {
  expect(Object.keys(IMPORT_PROBLEMS).filter((reason) => reason in REFUSALS)).toEqual([]);
});
