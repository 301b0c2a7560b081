import { startSandbox } from '@fieldproof/sandbox/sandbox';
import { HOUR_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { startWorld, testCleanup, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { directoryOf, load, problemsOf } from './setup.ts';

const FIRST = '1 Example Street, Bengaluru';
const SECOND = '2 Example Street, Bengaluru';

const FILE = `name,address,lat,lon
Placed,,12.9001,77.6001
Found,"${FIRST}",,
Town only,"9 Unknown Lane, Bengaluru",,
`;

async function startGeocoding(intervalMs = 0) {
  const sandbox = testCleanup().adopt(await startSandbox(), (started) => started.close());
  const env = {
    GEOCODER_URL: `${sandbox.url}/nominatim`,
    GEOCODER_INTERVAL_MS: String(intervalMs),
  };

  return { world: await startWorld({ env }), geocoder: sandbox.geocoder };
}

const create = async (world: World, formattedAddress: string) =>
  (await world.admin.post('/v1/retailers', { name: 'Shop', formattedAddress })).body;

test('an address gives a pin that is marked, and follows the address until a person moves it', async () => {
  const { world, geocoder } = await startGeocoding();
  const store = await create(world, FIRST);
  const patch = async (fields: object) =>
    (await world.admin.patch(`/v1/retailers/${store.id}`, fields)).body;

  expect(store).toMatchObject({ latitude: 12.9116, longitude: 77.6389, geocoded: true });
  expect(await patch({ formattedAddress: SECOND })).toMatchObject({
    latitude: 12.9121,
    geocoded: true,
  });
  expect(await patch({ latitude: 12.9125 })).toMatchObject({ geocoded: false });
  expect(await patch({ formattedAddress: FIRST })).toMatchObject({ latitude: 12.9125 });

  expect(await create(world, FIRST.toUpperCase())).toMatchObject({ latitude: 12.9116 });
  expect(geocoder.searches).toMatchObject([
    { q: FIRST, userAgent: `Fieldproof (${world.url})` },
    { q: SECOND },
  ]);
});

test('no match, a match no finer than a town, and a geocoder that is down each say so', async () => {
  const { world, geocoder } = await startGeocoding();

  expect(await create(world, 'Atlantis')).toMatchObject({ status: 422, code: 'address_not_found' });
  expect(await create(world, 'Unknown Lane, Bengaluru')).toMatchObject({
    code: 'address_not_found',
  });

  geocoder.isDown = true;
  expect(await create(world, FIRST)).toMatchObject({ status: 503, code: 'geocoder_unavailable' });
});

test('processes share one pace', async () => {
  const { world, geocoder } = await startGeocoding(400);
  const other = await startWorld({ env: world.env });
  const startedAtMs = Date.now();

  await Promise.all([create(world, 'A'), create(other, 'B'), create(other, 'C')]);

  expect(geocoder.searches.at(-1)!.receivedAtMs - startedAtMs).toBeGreaterThanOrEqual(790);
});

test('an import leaves its addresses to the worker, and reports what became of them', async () => {
  const { world, geocoder } = await startGeocoding();
  const progress = async (id: string) => (await world.admin.get(`/v1/imports/${id}`)).body;

  await load(world, FILE, 'dryRun=true');
  await world.drain();
  const { id, ...report } = await load(world, FILE);

  expect([report.created, report.geocoding, (await progress(id)).status]).toEqual([
    1,
    2,
    'geocoding',
  ]);
  expect(geocoder.searches).toEqual([]);

  await world.drain();

  expect(await progress(id)).toMatchObject({
    status: 'done',
    created: 2,
    refused: 1,
    geocoding: 0,
  });
  expect((await world.admin.get(`/v1/imports/${id}/problems`)).text).toContain(
    '4,address,error,address_not_found',
  );
  expect(await directoryOf(world)).toMatchObject([
    { geocoded: false },
    { name: 'Found', geocoded: true },
  ]);

  expect(await load(world, FILE)).toMatchObject({ unchanged: 2, geocoding: 1 });
  await world.drain();
  expect(geocoder.searches).toHaveLength(2);
});

test('rows wait out a short outage, and are reported after a long one', async () => {
  const { world, geocoder } = await startGeocoding();

  geocoder.isDown = true;
  await load(world, `name,address\nFirst,"${FIRST}"`);
  await world.drain();

  geocoder.isDown = false;
  world.clock.advance(MINUTE_MS);
  await world.drain();
  expect(await directoryOf(world)).toMatchObject([{ name: 'First' }]);

  geocoder.isDown = true;
  const { id } = await load(world, `name,address\nSecond,"${SECOND}"\nThird,Atlantis`);

  for (let round = 0; round < 8; round++) {
    world.clock.advance(2 * HOUR_MS);
    await world.drain();
  }

  expect((await world.admin.get(`/v1/imports/${id}`)).body).toMatchObject({
    status: 'done',
    refused: 2,
  });
});

test('with no geocoder, an import says so', async () => {
  const world = await startWorld();
  const report = await load(world, FILE);

  expect(problemsOf(report)).toEqual([
    '3 lat error coordinates_required',
    '4 lat error coordinates_required',
  ]);
  expect(report.problems[0].message).toContain('GEOCODER_URL');
  expect((await load(world, 'name,address\nShop,Atlantis')).detail).toContain('GEOCODER_URL');
});
