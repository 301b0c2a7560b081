import { createPublicKey } from 'node:crypto';
import { HOUR_MS } from '@fieldproof/shared/base/kernel/clock';
import { pointAt } from '@fieldproof/shared/geo/distance';
import { verifyEvidence } from '@fieldproof/shared/proof/evidence/verify';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { openWorld } from '@fieldproof/testkit/world';
import { afterAll, expect, test } from 'vitest';

const cleanup = new AsyncDisposableStack();
const world = await openWorld(cleanup);

afterAll(() => cleanup.disposeAsync());

await world.admin.patch('/v1/settings', {
  closedShopNeedsCode: false,
  workingHours: { start: '00:00', end: '23:59' },
});

let doors = 0;

/** With the coordinates of its real door, which the service does not know. */
async function unplacedStore(door = pointAt({ latitude: 12.9, longitude: 77.6 }, 1000 * ++doors)) {
  const store = await givenStore(world, {
    placed: false,
    latitude: undefined,
    longitude: undefined,
  });

  return { ...store, ...door };
}

const newRep = () => givenUser(world, 'rep');
const read = async (path) => (await world.admin.get(path)).body;
const storeNow = ({ id }) => read(`/v1/retailers/${id}`);
const visitNow = ({ id }) => read(`/v1/visits/${id}`);
const proposalsAt = async ({ id }) =>
  (await read('/v1/proposals?limit=200')).data.filter(({ retailerId }) => retailerId === id);

async function visit(rep, store, options = {}) {
  world.clock.advance(HOUR_MS / 4);

  const { status, body } = await rep.post('/v1/visits', visitTo(world, store, options));
  expect(status).toBe(201);
  await world.drain();

  return body;
}

async function decide({ id }, decision) {
  expect((await world.admin.post(`/v1/proposals/${id}/decision`, { decision })).status).toBe(200);
  await world.drain();
}

async function verifiedOf({ email }) {
  const report = await read(
    `/v1/reports/activity?from=2027-03-01&to=2027-03-09&groupBy=rep&repEmail=${email}`,
  );

  return report.totals.verified;
}

test('a first visit places a pin, which only another person confirms', async () => {
  const [store, ann, bob] = [await unplacedStore(), await newRep(), await newRep()];

  const first = await visit(ann, store, { deviceId: 'one' });
  const { latitude, longitude } = first.location;

  await visit(ann, store);
  await visit(bob, store, { deviceId: 'one', metersAway: -195 });

  expect(first).toMatchObject({ noFence: 'pending', retailer: { latitude, longitude } });
  expect(await storeNow(store)).toMatchObject({ pinStatus: 'provisional', latitude, longitude });
  expect(await verifiedOf(ann)).toBe(0);

  await visit(await newRep(), store);

  expect(await storeNow(store)).toMatchObject({ pinStatus: 'confirmed', latitude, longitude });
  expect(await visitNow(first)).toMatchObject({ noFence: 'inside' });
  expect(await verifiedOf(ann)).toBe(2);
  expect(await proposalsAt(store)).toContainEqual(
    expect.objectContaining({ visitId: first.id, status: 'approved' }),
  );
  expect(await visitNow(await visit(ann, store))).toMatchObject({ noFence: null, flags: [] });
  expect((await ann.post('/v1/visits', visitTo(world, store, { metersAway: 900 }))).body.code).toBe(
    'outside_geofence',
  );
});

test('two sign-ins on one phone confirm nothing', async () => {
  const store = await unplacedStore();

  await visit(await newRep(), store, { deviceId: 'shared' });
  await visit(await newRep(), store, { deviceId: 'shared' });

  expect((await storeNow(store)).pinStatus).toBe('provisional');
  expect(await proposalsAt(store)).toHaveLength(1);
});

test.each([
  ['fix_invalid', { location: { latitude: 0, longitude: 0 } }],
  ['fix_mocked', { location: { mocked: true } }],
  ['fix_too_coarse', { location: { accuracyMeters: 150 } }],
  ['code_invalid', { proof: { type: 'authenticator', code: '000000' } }],
  [
    'code_required',
    { proof: null, shopOpen: false, orderPlaced: false, nextVisitDate: '2027-04-01' },
  ],
])('%s places nothing', async (code, options) => {
  const [store, rep] = [await unplacedStore(), await newRep()];

  const { body } = await rep.post('/v1/visits', visitTo(world, store, options));
  await world.drain();

  expect(body.code).toBe(code);
  expect((await storeNow(store)).pinStatus).toBe('none');
});

test('the sharp fix that stands in for a coarse one is the pin', async () => {
  const store = await unplacedStore();
  const { latitude, longitude } = store;
  const fixedAt = new Date(world.clock.now().getTime() + HOUR_MS / 4).toISOString();

  await visit(await newRep(), store, {
    metersAway: 500,
    location: { accuracyMeters: 800 },
    betterLocation: { latitude, longitude, accuracyMeters: 9, fixedAt },
  });

  expect(await storeNow(store)).toMatchObject({ latitude, longitude });
});

test('a pin placed from afar blocks nobody, and two who agree elsewhere overrule it', async () => {
  const [store, liar, bob] = [await unplacedStore(), await newRep(), await newRep()];

  const lie = await visit(liar, store, { metersAway: 600 });
  const truth = await visit(bob, store);
  await visit(await newRep(), store);

  expect(await storeNow(store)).toMatchObject({
    pinStatus: 'confirmed',
    latitude: truth.location.latitude,
  });
  expect(await visitNow(lie)).toMatchObject({ noFence: 'outside', flags: ['away_from_pin'] });
  expect([await verifiedOf(liar), await verifiedOf(bob)]).toEqual([0, 1]);
  expect((await proposalsAt(store)).map(({ status }) => status).sort()).toEqual([
    'approved',
    'rejected',
  ]);
  expect((await visitNow(await visit(bob, store))).flags).toEqual([]);
});

test('a rejected pin is taken away and cannot be seconded, and an approved one verifies its visit', async () => {
  const [store, ann, bob] = [await unplacedStore(), await newRep(), await newRep()];

  await visit(ann, store);
  await decide((await proposalsAt(store))[0], 'rejected');
  expect(await storeNow(store)).toMatchObject({ pinStatus: 'none', latitude: null });

  await visit(bob, store);
  expect((await storeNow(store)).pinStatus).toBe('provisional');

  await decide(
    (await proposalsAt(store)).find(({ status }) => status === 'pending'),
    'approved',
  );
  expect(await verifiedOf(bob)).toBe(1);
});

test('a position typed in at the office settles the visits that wait', async () => {
  const [store, rep] = [await unplacedStore(), await newRep()];
  const waiting = await visit(rep, store);

  await world.admin.patch(`/v1/retailers/${store.id}`, pointAt(store, 60));
  await world.drain();

  expect((await visitNow(waiting)).noFence).toBe('inside');
  expect(await proposalsAt(store)).toMatchObject([{ status: 'approved' }]);
});

test('an honest round of new stores raises no flag, and four on one spot do', async () => {
  const [honest, idle] = [await newRep(), await newRep()];
  const sofa = { latitude: 13.5, longitude: 77.6 };
  const flagsOf = async ({ email }) =>
    (await read(`/v1/visits?repEmail=${email}`)).data.map(({ flags }) => flags);

  for (let count = 0; count < 3; count++) {
    await visit(honest, await unplacedStore());
    await visit(idle, await unplacedStore(sofa));
  }

  expect([...(await flagsOf(honest)), ...(await flagsOf(idle))].flat()).toEqual([]);

  await visit(idle, await unplacedStore(sofa));

  expect(await flagsOf(idle)).toEqual(Array(4).fill(['stores_on_one_spot']));
});

test('a code for a store whose authenticator is gone is not held against the rep', async () => {
  const [store, rep] = [await givenStore(world), await newRep()];

  await world.admin.delete(`/v1/retailers/${store.id}/authenticator`);
  world.clock.advance(HOUR_MS);

  const { body } = await rep.post('/v1/visits', visitTo(world, store));

  expect(body).toMatchObject({ code: 'code_invalid', attemptsRemaining: 5 });
  expect(body.detail).toContain('no authenticator');
  expect((await read(`/v1/attempts?retailerId=${store.id}`)).data).toEqual([]);
});

test('the evidence says that there was no fence, and holds the later check', async () => {
  const store = await unplacedStore();
  const { id } = await visit(await newRep(), store);
  await visit(await newRep(), store);

  const lines = (await world.admin.get('/v1/evidence/export')).text.trim().split('\n');
  const key = createPublicKey((await world.admin.get('/v1/evidence/key')).text);

  expect(
    lines.map((line) => JSON.parse(line)).filter(({ facts }) => facts?.visitId === id),
  ).toMatchObject([
    { kind: 'visit', facts: { noFence: true, retailer: { latitude: null } } },
    { kind: 'fence', facts: { isInside: true } },
  ]);
  expect(await verifyEvidence(lines, key)).toMatchObject({ isIntact: true });
});
