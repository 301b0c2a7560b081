import { addMs, DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { openWorld } from '@fieldproof/testkit/world';
import { afterAll, expect, test } from 'vitest';

const cleanup = new AsyncDisposableStack();
const world = await openWorld(cleanup);
const rep = await givenUser(world, 'rep');

afterAll(() => cleanup.disposeAsync());

const tapAt = ({ location }, minutes: number | null) =>
  minutes === null
    ? null
    : {
        ...location,
        fixedAt: addMs(new Date(location.fixedAt), minutes * MINUTE_MS).toISOString(),
      };

test('a visit sent by anyone but its author stores and spends nothing', async () => {
  const [store, other] = [await givenStore(world), await givenUser(world, 'rep')];
  const visit = visitTo(world, store, { authorId: rep.id.toUpperCase() });
  const guess = { type: 'authenticator', code: '1234567' };

  const { body } = await other.post('/v1/visits/batch', {
    visits: [visit, { ...visit, proof: guess }],
  });

  expect(body.results).toMatchObject(
    Array(2).fill({ status: 403, problem: { code: 'wrong_author' } }),
  );
  expect((await other.get('/v1/attempts')).body.data).toEqual([]);
  expect(
    (await other.post('/v1/visits', visitTo(world, store, { proof: guess }))).body
      .attemptsRemaining,
  ).toBe(4);
  expect((await rep.post('/v1/visits', visit)).status).toBe(201);
});

test('an author and a device added later make a retry, and other times a conflict', async () => {
  const visit = visitTo(world, await givenStore(world));
  const statusWith = async (fields) =>
    (await rep.post('/v1/visits', { ...visit, ...fields })).status;

  expect(await statusWith({})).toBe(201);
  expect(await statusWith({ authorId: rep.id, deviceId: 'phone', arrival: null })).toBe(200);
  expect(await statusWith({ arrival: tapAt(visit, -5) })).toBe(409);
});

test.each([
  [-9, 1, 600],
  [-9, null, null],
  [null, 1, null],
  [1, -1, null],
  [-40, -30, null],
  [-9, 900, null],
])('arriving at %s and finishing at %s minutes gives %s seconds', async (from, to, seconds) => {
  const store = await givenStore(world);
  const visit = visitTo(world, store);

  const { body } = await rep.post('/v1/visits', {
    ...visit,
    arrival: tapAt(visit, from),
    departure: tapAt(visit, to),
  });
  const csv = (await rep.get(`/v1/visits?retailerId=${store.id}&format=csv`)).text;
  const [header, ...rows] = csv
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split(','));

  expect(body.secondsInStore).toBe(seconds);
  expect(rows.map((row) => row[header.indexOf('secondsInStore')])).toEqual([String(seconds ?? '')]);
});

test('the arrival and the departure get the capture’s clock correction', async () => {
  const [store, now] = [await givenStore(world), world.clock.now()];
  const capturedAt = addMs(now, -DAY_MS);
  const proof = { type: 'authenticator', code: store.codeAt(now) };
  const visit = visitTo(world, store, { capturedAt, sentAt: capturedAt.toISOString(), proof });

  const { body } = await rep.post('/v1/visits', {
    ...visit,
    arrival: tapAt(visit, -9),
    departure: tapAt(visit, 0),
  });

  expect(body).toMatchObject({
    arrival: { fixedAt: addMs(now, -9 * MINUTE_MS).toISOString() },
    departure: { fixedAt: now.toISOString() },
    secondsInStore: 540,
  });
});

test.each([
  ['2010-01-01T00:10:00.000Z', 'captured_too_long_ago'],
  ['1900-01-01T00:10:00.000Z', 'captured_too_long_ago'],
  ['2999-01-01T00:10:00.000Z', 'captured_in_future'],
])('a clock that said %s and was put right leaves one attempt to excuse', async (time, code) => {
  const manager = await givenUser(world, 'manager');
  const store = await givenStore(world, { managerEmail: manager.email });
  const now = world.clock.now().toISOString();
  const visit = visitTo(world, store, {
    capturedAt: new Date(time),
    sentAt: now,
    proof: { type: 'authenticator', code: store.codeAt(world.clock.now()) },
  });
  const body = { ...visit, departure: { ...visit.location, fixedAt: now } };

  expect((await rep.post('/v1/visits', body)).body.code).toBe(code);
  world.clock.advance(MINUTE_MS);
  expect((await rep.post('/v1/visits', body)).body.code).toBe(code);
  await world.drain();

  const { data } = (await manager.get(`/v1/attempts?retailerId=${store.id}&from=${now}`)).body;

  expect(data).toMatchObject([{ refusal: code, capturedAt: now, phoneCapturedAt: time }]);
  expect(
    (await manager.post(`/v1/attempts/${data[0].id}/excuse`, { note: 'Flat battery' })).status,
  ).toBe(200);
});
