import { csvLines } from '@fieldproof/shared/base/kernel/csv';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import { succeeded } from '@fieldproof/testkit/client';
import { openWorld, startWorld, type World } from '@fieldproof/testkit/world';
import { assert, asyncProperty, integer, record } from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';

const STORES = [
  {
    name: 'Café Müller',
    code: 'R-17',
    phone: '+442079460958',
    postalCode: 'BL3 1SX',
    territory: 'Hills',
    latitude: 60,
    longitude: 10.018,
  },
  { name: 'Sharma General Store', territory: 'Hills', latitude: 60.01, longitude: 10 },
  { name: 'New Sharma Store', latitude: 60.01, longitude: 10 },
  { name: 'Sharma Sweets & Sharbat', latitude: 60.01, longitude: 10 },
  { name: 'McDonald’s Wal-Mart', latitude: 60.001, longitude: 10 },
  { name: '100% Shop_', latitude: -16.8, longitude: 179.999 },
  { name: '강릉중앙시장', latitude: -16.8, longitude: -179.9 },
  { name: 'Аптека Здоровье', latitude: -16.8, longitude: 179 },
];

const cleanup = new AsyncDisposableStack();
let world: World;

beforeAll(async () => {
  world = await openWorld(cleanup);
  for (const store of STORES) await succeeded(world.admin.post('/v1/retailers', store));
});
afterAll(() => cleanup.disposeAsync());

/** Reads every page, one store at a time, so each search tests its cursor too. */
async function find(query: Record<string, string>, on = world, limit = '1') {
  const names: string[] = [];

  for (let after = '', more = true; more;) {
    const { body } = await on.admin.get(
      `/v1/retailers?${new URLSearchParams({ ...query, limit, after }).toString()}`,
    );

    names.push(...body.data.map((store: { name: string }) => store.name));
    [after, more] = [body.pagination.endCursor, body.pagination.hasNextPage];
  }

  return names;
}

const SHARMAS = ['Sharma General Store', 'Sharma Sweets & Sharbat', 'New Sharma Store'];

test.each([
  ['CAFE muller', ['Café Müller']],
  ['müller caf', ['Café Müller']],
  ['mcdonalds walmart', ['McDonald’s Wal-Mart']],
  ['sharma', SHARMAS],
  ['store sharma', ['Sharma General Store', 'New Sharma Store'].toReversed()],
  ['중앙', ['강릉중앙시장']],
  ['r-17', ['Café Müller']],
  ['020 7946 0958', ['Café Müller']],
  ['+44 (0)20 7946-0958', ['Café Müller']],
  ['00442079460958', ['Café Müller']],
  ['7946 0958', ['Café Müller']],
  ['%', []],
  ["'; drop table retailers; --", []],
  ['bakery', []],
])('q=%s', async (q, names) => {
  expect(await find({ q })).toEqual(names);
});

test.each([
  ['mueller', ['Café Müller']],
  ['cafe mulelr', ['Café Müller']],
  ['genral', ['Sharma General Store']],
  ['charma general', ['Sharma General Store']],
  ['shatma', SHARMAS.toSorted()],
  ['оптека', ['Аптека Здоровье']],
])('forgives the typo in %s', async (q, names) => {
  expect((await find({ q })).toSorted()).toEqual(names);
});

test('a name with two words that fit is listed once', async () => {
  await succeeded(
    world.admin.post('/v1/retailers', {
      name: 'The Tea Team',
      code: 'T',
      latitude: 1,
      longitude: 1,
    }),
  );

  expect(await find({ q: 'tea' })).toEqual(['The Tea Team']);

  await world.admin.patch('/v1/retailers/code:T', { name: 'The Coffee Team' });
  expect([await find({ q: 'coffee' }), await find({ q: 'the tea tea' })]).toEqual([
    ['The Coffee Team'],
    ['The Coffee Team'],
  ]);

  await world.admin.delete('/v1/retailers/code:T');
  expect(await find({ q: 'coffee' })).toEqual([]);
});

test('filters ignore case and spaces, and combine with a search', async () => {
  expect(await find({ postalCode: 'bl31sx' })).toEqual(['Café Müller']);
  expect(await find({ territory: 'HILLS' })).toEqual(['Café Müller', 'Sharma General Store']);
  expect(await find({ territory: 'hills', q: 'stoer' })).toEqual(['Sharma General Store']);
  expect(await find({ zone: 'hills' })).toEqual([]);
});

test('nearest first is by true distance: in the north, through ties and over the date line', async () => {
  for (const origin of [
    { latitude: 60, longitude: 10 },
    { latitude: -16.8, longitude: -179.999 },
  ]) {
    const expected = STORES.toSorted(
      (a, b) => distanceMeters(origin, a) - distanceMeters(origin, b),
    );

    expect(await find({ near: `${origin.latitude},${origin.longitude}` })).toEqual(
      expected.map(({ name }) => name),
    );
  }

  expect(await find({ near: '60,10', q: 'm' })).toEqual(['McDonald’s Wal-Mart', 'Café Müller']);
});

test('nearest first holds from anywhere on the globe', async () => {
  const degrees = (limit: number) =>
    integer({ min: -limit * 10, max: limit * 10 }).map((tenths) => tenths / 10);

  await assert(
    asyncProperty(record({ latitude: degrees(90), longitude: degrees(180) }), async (origin) => {
      const { body } = await world.admin.get(
        `/v1/retailers?limit=1&near=${origin.latitude},${origin.longitude}`,
      );
      const nearest = Math.min(...STORES.map((store) => distanceMeters(origin, store)));

      expect(distanceMeters(origin, body.data[0])).toBeLessThanOrEqual(nearest * 1.005);
    }),
    { numRuns: 60 },
  );
});

test.each([
  'near=91,0',
  'near=1,',
  'near=here',
  'after=nonsense',
  `after=${btoa('{"stage":0,"key":{"id":"x"}}')}`,
])('%s is refused by name', async (query) => {
  expect((await world.admin.get(`/v1/retailers?${query}`)).body).toMatchObject({
    status: 400,
    field: query.split('=')[0],
  });
});

test('a cursor neither repeats nor skips when the directory changes under it', async () => {
  const { admin } = await startWorld();
  const add = (name: string) =>
    admin.post('/v1/retailers', { name, code: name, latitude: 1, longitude: 1 });
  for (const name of ['b', 'c', 'd', 'e']) await add(name);

  const first = await admin.get('/v1/retailers?limit=2');
  await admin.delete('/v1/retailers/code:c');
  await admin.patch('/v1/retailers/code:b', { name: 'z' });
  await add('a');

  const rest = await admin.get(`/v1/retailers?after=${first.body.pagination.endCursor}`);
  expect(rest.body.data).toMatchObject([{ name: 'd' }, { name: 'e' }, { name: 'a' }]);
});

test('a common word is found nearest first among more matches than are sorted in memory', async () => {
  const large = await startWorld();
  const rows = Array.from({ length: 2200 }, (_, n) => [
    `${n} ${n % 2 ? 'Kiosk' : 'Bakery'}`,
    48 + n / 10_000,
    11.5001,
  ]);
  await succeeded(
    large.admin.post('/v1/retailers/import', csvLines([['name', 'lat', 'lon'], ...rows])),
  );

  const kiosks = rows.map(([name]) => name).filter((_, n) => n % 2);

  expect(await find({ q: 'kiosk', near: '49,11.5' }, large, '500')).toEqual(kiosks.toReversed());
});

test('a coordinate too small to square breaks neither saving nor the search by distance', async () => {
  const own = await startWorld();

  await succeeded(own.admin.post('/v1/retailers', { name: 'a', latitude: 1e-170, longitude: 9 }));
  await succeeded(own.admin.post('/v1/retailers', { name: 'b', latitude: 5, longitude: 5e-324 }));

  expect(await find({ near: '5e-324,1e-170' }, own)).toEqual(['b', 'a']);
});
