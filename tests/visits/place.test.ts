import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { openWorld } from '@fieldproof/testkit/world';
import { afterAll, expect, test } from 'vitest';

const cleanup = new AsyncDisposableStack();
const world = await openWorld(cleanup);
const rep = await givenUser(world, 'rep');

afterAll(() => cleanup.disposeAsync());

const submit = (store, options, by = rep) => by.post('/v1/visits', visitTo(world, store, options));
const minutesAgo = (minutes) => new Date(world.clock.now().getTime() - minutes * MINUTE_MS);

test.each([
  [{ latitude: null }, 'location.latitude must be of type number.'],
  [{ latitude: '12.9' }, 'location.latitude must be of type number.'],
  [{ accuracyMeters: undefined }, 'location.accuracyMeters is required.'],
  [{ latitude: 174.76, longitude: 120 }, 'location.latitude must be <= 90.'],
  [
    { latitude: 174.76, longitude: -36.85 },
    'location.latitude must be <= 90. Latitude and longitude look swapped.',
  ],
])('a malformed fix %j names its field', async (location, detail) => {
  const { status, body, headers } = await submit(await givenStore(world), { location });

  expect([status, body.code, body.detail]).toEqual([400, 'invalid_request', detail]);
  expect(headers['content-type']).toMatch('application/problem+json');
});

test.each([
  ['fix_invalid', { location: { latitude: 0, longitude: 0 } }],
  ['fix_too_coarse', { metersAway: 0, location: { accuracyMeters: 1400 } }],
  ['fix_stale', { location: { fixedAt: minutesAgo(10).toISOString() } }],
  ['fix_mocked', { location: { mocked: true } }],
  ['outside_geofence', { metersAway: 200.01 }],
])('%s is kept as an attempt, and spends no guess', async (code, options) => {
  const store = await givenStore(world);
  const proof = { type: 'authenticator', code: '000000' };

  const refused = await submit(store, { ...options, proof });
  const guessed = await submit(store, { proof });
  const kept = await rep.get(`/v1/attempts?retailerId=${store.id}&refusal=${code}`);

  expect([refused.status, refused.body.code]).toEqual([422, code]);
  expect(guessed.body.attemptsRemaining).toBe(4);
  expect(kept.body.data).toHaveLength(1);
  expect(kept.text).not.toContain('"000000"');
  expect((await rep.get(`/v1/visits?retailerId=${store.id}`)).body.data).toEqual([]);
});

test.each([
  [[42.53098, -71.28029], [42.53101, -71.2803986], 9.52],
  [[43.647862, -79.39290290000002], [43.647862, -79.392903], 0.008],
])('a fix close to the store at %j is inside', async (pin, [latitude, longitude], meters) => {
  const geofence = { circle: { radiusMeters: 10 } };
  const store = await givenStore(world, { latitude: pin[0], longitude: pin[1], geofence });

  const { status, body } = await submit(store, { location: { latitude, longitude } });

  expect(status).toBe(201);
  expect((await world.admin.get(`/v1/visits/${body.id}`)).body.distanceMeters).toBeCloseTo(meters);
});

test('the default radius is 200 m', async () => {
  expect((await submit(await givenStore(world), { metersAway: 199.99 })).status).toBe(201);
});

test('a polygon may cross the antimeridian', async () => {
  const vertices = [
    { latitude: -16.801, longitude: 179.999 },
    { latitude: -16.801, longitude: -179.999 },
    { latitude: -16.799, longitude: -179.999 },
    { latitude: -16.799, longitude: 179.999 },
  ];
  const pin = { latitude: -16.8, longitude: 180 };
  const store = await givenStore(world, { ...pin, geofence: { polygon: { vertices } } });
  const at = (longitude) => submit(store, { location: { latitude: -16.8, longitude } });

  expect((await at(0)).body.code).toBe('outside_geofence');
  expect((await at(179.9995)).status).toBe(201);
});

test('after a fix that jumped, the same id and code succeed', async () => {
  const store = await givenStore(world);
  const visit = visitTo(world, store);
  const { location } = visitTo(world, store, { metersAway: 220 });

  expect((await rep.post('/v1/visits', { ...visit, location })).status).toBe(422);
  expect((await rep.post('/v1/visits', visit)).status).toBe(201);
});

test('only support and admins see a distance, and only support is exempt', async () => {
  const [manager, support] = [await givenUser(world, 'manager'), await givenUser(world, 'support')];
  const store = await givenStore(world, { managerEmail: manager.email });
  const far = { metersAway: 4321 };

  const byRep = await submit(store, far);
  const byAdmin = await submit(store, far, await givenUser(world, 'admin'));
  const bySupport = await submit(store, far, support);
  const withoutCode = await submit(store, { ...far, proof: undefined }, support);
  await world.drain();
  const seenByManager = await manager.get(`/v1/attempts?repEmail=${rep.email}`);

  expect(byRep.body).toMatchObject({ code: 'outside_geofence', radiusMeters: 200 });
  expect(seenByManager.body.data).toHaveLength(1);
  expect(byRep.text + seenByManager.text).not.toContain('distanceMeters');
  expect(byAdmin.body.distanceMeters).toBeCloseTo(4321);
  expect(bySupport.body).toMatchObject({ flags: ['gps_exempt'], review: { status: 'pending' } });
  expect(withoutCode.body.code).toBe('code_required');
});
