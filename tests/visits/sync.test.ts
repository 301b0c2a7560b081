import { randomUUID } from 'node:crypto';
import { addMs, DAY_MS, HOUR_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { clientOf } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { givenEndpoint } from '../webhooks/setup.ts';

const NO_ORDER = {
  orderPlaced: false,
  productsRequired: 'Tea, 500 g',
  nextVisitDate: '2027-03-09',
};

async function givenRepAtStore(options?) {
  const world = await startWorld(options);

  return { world, rep: await givenUser(world, 'rep'), store: await givenStore(world) };
}

/** The visit as a phone with a wrong clock sends it, at once. */
function byWrongClock(visit, errorMs) {
  const capturedAt = addMs(new Date(visit.capturedAt), errorMs).toISOString();

  return {
    ...visit,
    capturedAt,
    sentAt: capturedAt,
    location: { ...visit.location, fixedAt: capturedAt },
  };
}

test('one visit posted 20 times to two processes is stored, reminded and pushed once', async () => {
  const { world, rep, store } = await givenRepAtStore();
  const receiver = await givenEndpoint(world);
  const clients = [rep, clientOf((await startWorld({ env: world.env })).app, rep.token)];
  const visit = visitTo(world, store, NO_ORDER);

  const answers = await Promise.all(
    Array.from({ length: 20 }, (_, index) => clients[index % 2].post('/v1/visits', visit)),
  );
  await world.drain();
  world.clock.advance(8 * DAY_MS);
  await world.drain();

  expect(answers.map(({ status }) => status).sort()).toEqual([...Array(19).fill(200), 201]);
  expect((await rep.get('/v1/notifications')).body.data).toHaveLength(1);
  expect(receiver.requests).toHaveLength(1);
});

test('an id is free until a visit has it, and then belongs to that content and rep', async () => {
  const { world, rep, store } = await givenRepAtStore();
  const visit = visitTo(world, store, { id: randomUUID().toUpperCase() });
  const first = await rep.post('/v1/visits', visit);

  world.clock.advance(20 * DAY_MS);
  const retry = await rep.post('/v1/visits', { ...visit, sentAt: world.clock.now() });
  const changed = await rep.post('/v1/visits', { ...visit, shopOpen: false });
  const stolen = await (await givenUser(world, 'rep')).post('/v1/visits', visit);

  expect([retry.status, retry.body]).toEqual([200, first.body]);
  expect([changed.status, changed.body.code]).toEqual([409, 'visit_id_conflict']);
  expect(stolen.status).toBe(409);
});

test.each([DAY_MS, -DAY_MS])('a clock that is off by %d ms is corrected', async (errorMs) => {
  const { world, rep, store } = await givenRepAtStore();
  const visit = visitTo(world, store);

  const { status, body } = await rep.post('/v1/visits', byWrongClock(visit, errorMs));

  expect([status, body.flags]).toEqual([201, ['clock_skew']]);
  expect([body.capturedAt, body.location.fixedAt]).toEqual([visit.capturedAt, visit.capturedAt]);
});

test('a slow upload is not taken for a wrong clock', async () => {
  const { world, rep, store } = await givenRepAtStore();
  const visit = { ...visitTo(world, store), sentAt: world.clock.now() };

  world.clock.advance(10 * MINUTE_MS);

  expect((await rep.post('/v1/visits', visit)).body).toMatchObject({
    capturedAt: visit.capturedAt,
    flags: [],
  });
});

test('a capture must be neither in the future nor too old', async () => {
  const { world, rep, store } = await givenRepAtStore();
  const codeAt = async (ms) => {
    const visit = visitTo(world, store, { capturedAt: addMs(world.clock.now(), ms) });

    return (await rep.post('/v1/visits', visit)).body.code;
  };

  expect(await codeAt(5 * MINUTE_MS)).toBeUndefined();
  expect(await codeAt(5 * MINUTE_MS + 1)).toBe('captured_in_future');
  expect(await codeAt(-240 * HOUR_MS)).toBeUndefined();
  expect(await codeAt(-240 * HOUR_MS - 1)).toBe('captured_too_long_ago');
});

test('a next visit date is needed without an order, and dropped with one', async () => {
  const { world, rep, store } = await givenRepAtStore({ now: '2027-03-01T19:00:00Z' });
  const submit = async (fields) =>
    (await rep.post('/v1/visits', visitTo(world, store, { ...NO_ORDER, ...fields }))).body;

  expect((await submit({ nextVisitDate: undefined })).code).toBe('next_visit_date_required');
  expect((await submit({ nextVisitDate: '2027-03-01' })).code).toBe('next_visit_date_invalid');
  expect((await submit({ nextVisitDate: '2029-03-03' })).code).toBe('next_visit_date_invalid');
  expect((await submit({ nextVisitDate: '2027-02-30' })).field).toBe('nextVisitDate');
  expect(await submit({ orderPlaced: true })).toMatchObject({
    localDate: '2027-03-02',
    productsRequired: null,
    nextVisitDate: null,
  });
});

test('a closed shop goes without a code only where the setting allows', async () => {
  const { world, rep, store } = await givenRepAtStore();
  const submit = async (fields) =>
    (
      await rep.post(
        '/v1/visits',
        visitTo(world, store, { ...NO_ORDER, proof: undefined, ...fields }),
      )
    ).body;

  expect((await submit({ shopOpen: false })).code).toBe('code_required');

  await world.admin.patch('/v1/settings', { closedShopNeedsCode: false });

  expect((await submit({ shopOpen: true })).code).toBe('code_required');
  expect((await submit({ shopOpen: false, orderPlaced: true })).code).toBe('code_required');
  expect((await submit({ shopOpen: false, metersAway: 500 })).code).toBe('outside_geofence');
  expect(await submit({ shopOpen: false })).toMatchObject({
    flags: ['no_code'],
    proof: { type: 'none', verifiedAt: null },
  });
});

test('each visit of a batch stands alone, however often it is sent', async () => {
  const { world, rep, store } = await givenRepAtStore();
  const daysAgo = (days, options?) =>
    visitTo(world, store, { capturedAt: addMs(world.clock.now(), -days * DAY_MS), ...options });
  const weekOld = daysAgo(7);

  const visits = [
    daysAgo(1),
    daysAgo(2, { metersAway: 900 }),
    daysAgo(3, { location: { latitude: null } }),
    daysAgo(4, { ...NO_ORDER, productsRequired: 'a\0b' }),
    daysAgo(5, { retailerId: randomUUID() }),
    'not a visit',
    weekOld,
    weekOld,
  ];
  const sync = async () => (await rep.post('/v1/visits/batch', { visits })).body.results;

  const [first, second] = [await sync(), await sync()];

  expect(first.map(({ status }) => status)).toEqual([201, 422, 400, 400, 404, 400, 201, 200]);
  expect(second.map(({ status }) => status)).toEqual([200, 422, 400, 400, 404, 400, 200, 200]);
  expect(first.map(({ id }) => id)).toEqual(visits.map((visit) => visit['id'] ?? null));
  expect(first[3].problem.field).toBe('productsRequired');
  expect(first[6].visit.localDate).toBe('2027-02-23');
  expect((await rep.get('/v1/attempts')).body.data).toHaveLength(1);

  const tooMany = await rep.post('/v1/visits/batch', { visits: Array(201).fill(weekOld) });
  expect([tooMany.status, tooMany.body.field]).toEqual([400, 'visits']);
});
