import { addMs, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser, type Person, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { openWorld, startWorld, type World } from '@fieldproof/testkit/world';
import { parse } from 'csv-parse/sync';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { at, drive, givenTrack } from '../tracks/setup.ts';

const BOTH_DAYS = 'from=2027-03-01&to=2027-03-02';

const cleanup = new AsyncDisposableStack();
let world: World;
let manager: Person;
let asha: Person;
let bala: Person;

beforeAll(async () => {
  world = await openWorld(cleanup, { now: at('17:00').toISOString() });
  manager = await givenUser(world, 'manager');
  asha = await givenUser(world, 'rep', {
    email: 'asha@example.com',
    name: '=SUM(A1)',
    managerEmail: manager.email,
  });
  bala = await givenUser(world, 'rep', {
    email: 'bala@example.com',
    zone: 'North',
    region: 'Delhi',
  });

  const south = { zone: 'South', region: 'Karnataka', managerEmail: manager.email };
  const east = await givenStore(world, { ...south, territory: 'East' });
  const west = await givenStore(world, { ...south, zone: 'SOUTH', territory: 'West' });
  const north = await givenStore(world, { zone: 'North', region: 'Delhi', territory: 'Ring' });
  const noOrder = { orderPlaced: false, nextVisitDate: '2027-03-09' };

  const rejected = visitTo(world, west, { capturedAt: at('06:00'), ...noOrder, shopOpen: false });
  const visits = [
    // Still 1 March in UTC, but already the 2nd at the store.
    visitTo(world, east, { capturedAt: new Date('2027-03-01T19:00Z') }),
    visitTo(world, east, { capturedAt: new Date('2027-03-01T05:00Z'), ...noOrder }),
    visitTo(world, east, { capturedAt: at('05:00') }),
    rejected,
    visitTo(world, west, { capturedAt: at('07:00'), metersAway: 900 }),
  ];

  await succeeded(asha.post('/v1/visits/batch', { visits }));
  await succeeded(bala.post('/v1/visits', visitTo(world, north)));
  await givenTrack(asha, at('04:00'), drive(at('08:00'), 20));
  await givenTrack(bala, new Date('2027-03-01T08:00Z'), drive(new Date('2027-03-01T08:00Z'), 6));
  await world.drain();
  await succeeded(manager.post(`/v1/visits/${rejected.id}/review`, { decision: 'rejected' }));
});

afterAll(() => cleanup.disposeAsync());

async function rows(query: string) {
  const { body } = await world.admin.get(`/v1/reports/activity?${query}`);

  return body.data.map((row) => [row.group, row.date, row.visits, row.distanceMeters]);
}

test('by default it counts today by rep', async () => {
  const { body } = await world.admin.get('/v1/reports/activity');

  expect(body).toMatchObject({ from: '2027-03-02', to: '2027-03-02', totals: { visits: 4 } });
  expect(body.data[0]).toEqual({
    group: asha.email,
    name: asha.name,
    date: null,
    visits: 3,
    orders: 2,
    orderRate: 2 / 3,
    closedShops: 1,
    verified: 2,
    photoProved: 0,
    flagged: 1,
    rejected: 1,
    refusals: 1,
    excused: 0,
    distanceMeters: 10_000,
    zone: null,
    region: null,
  });
});

test('by area, a route is shared among the stores visited, and case is ignored', async () => {
  expect(await rows(`${BOTH_DAYS}&groupBy=territory`)).toEqual([
    ['East', null, 3, 5000],
    ['Ring', null, 1, 0],
    ['West', null, 1, 5000],
    [null, null, 0, 3000],
  ]);
  expect(await rows(`${BOTH_DAYS}&groupBy=zone`)).toEqual([
    ['North', null, 1, 3000],
    ['SOUTH', null, 4, 10_000],
  ]);
});

test('by day, alone or within a group', async () => {
  expect(await rows(`${BOTH_DAYS}&groupBy=day`)).toEqual([
    [null, '2027-03-01', 1, 3000],
    [null, '2027-03-02', 4, 10_000],
  ]);
  expect(await rows(`${BOTH_DAYS}&groupBy=region&byDay=true`)).toEqual([
    ['Delhi', '2027-03-01', 0, 3000],
    ['Delhi', '2027-03-02', 1, 0],
    ['Karnataka', '2027-03-01', 1, 0],
    ['Karnataka', '2027-03-02', 3, 10_000],
  ]);
});

test('filters narrow every figure', async () => {
  expect(await rows(`${BOTH_DAYS}&territory=west`)).toEqual([[asha.email, null, 1, 5000]]);
  expect(await rows(`${BOTH_DAYS}&repEmail=Bala@example.com`)).toEqual([
    [bala.email, null, 1, 3000],
  ]);
});

test('each caller gets only what they may see', async () => {
  const seenBy = async (person: Person, more = '') =>
    (await person.get(`/v1/reports/activity?${BOTH_DAYS}${more}`)).body.data;

  expect(await seenBy(manager)).toMatchObject([
    { group: asha.email, visits: 4, refusals: 1, distanceMeters: 10_000 },
  ]);
  expect(await seenBy(bala)).toMatchObject([{ group: bala.email, visits: 1 }]);
  expect(await seenBy(bala, `&repEmail=${asha.email}`)).toEqual([]);
  expect(await seenBy(await givenUser(world, 'manager'))).toEqual([]);
  expect(await seenBy(await givenUser(world, 'support'))).toHaveLength(2);
});

test('the CSV has the same figures, and a name stays text', async () => {
  const { text, headers } = await manager.get('/v1/reports/activity?format=csv');

  expect(headers['content-type']).toContain('text/csv');
  expect(parse(text, { bom: true, columns: true })).toMatchObject([
    { group: asha.email, name: "'=SUM(A1)", visits: '3', distanceMeters: '10000' },
  ]);
});

test.each(['from=2027-03-03&to=2027-03-02', 'from=2026-03-01&to=2027-03-02'])(
  'the period %s is refused by name',
  async (period) => {
    const { status, body } = await manager.get(`/v1/reports/activity?${period}`);

    expect([status, body.field]).toEqual([400, 'from']);
  },
);

test('managers with much and with little of the company each count only their own', async () => {
  const other = await startWorld();
  const counts = [30, 2];
  const managers = [];

  for (const count of counts) {
    const boss = await givenUser(other, 'manager');
    const rep = await givenUser(other, 'rep');
    const store = await givenStore(other, { managerEmail: boss.email });
    const visits = Array.from({ length: count }, (_, minutes) =>
      visitTo(other, store, { capturedAt: addMs(other.clock.now(), -2 * minutes * MINUTE_MS) }),
    );

    await succeeded(rep.post('/v1/visits/batch', { visits }));
    managers.push(boss);
  }
  await other.drain();

  const reports = await Promise.all(
    managers.map((each) => each.get(`/v1/reports/activity?${BOTH_DAYS}&groupBy=zone`)),
  );

  expect(reports.map(({ body }) => body.totals.visits)).toEqual(counts);
});

test.each(['activity', 'plan', 'flags', 'answers', 'spot-checks'])(
  'the %s report can be grouped and filtered by area',
  async (name) => {
    const query = `${BOTH_DAYS}&groupBy=territory&zone=south`;

    expect((await manager.get(`/v1/reports/${name}?${query}`)).status).toBe(200);
  },
);
