import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { distanceMeters, pointAt } from '@fieldproof/shared/geo/distance';
import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { givenTeam } from '../flags/setup.ts';

const csvRows = ({ text }) => parse(text, { bom: true, columns: true });

test('a follow-up is upcoming, due, missed, or done once its rep is back', async () => {
  const { world, manager, rep, storeAt, sync } = await givenTeam();
  const dates = { Missed: '03-04', Done: '03-05', Due: '03-06', Upcoming: '03-07' };
  const stores = [];

  for (const [name, date] of Object.entries(dates)) {
    const store = await storeAt(0, { name, territory: name });
    stores.push(store);
    await sync(rep, visitTo(world, store, { orderPlaced: false, nextVisitDate: `2027-${date}` }));
  }

  world.clock.set('2027-03-06T08:00:00Z');
  const other = await givenUser(world, 'rep');
  await sync(other, visitTo(world, stores[0]!));
  await sync(rep, visitTo(world, stores[1]!));

  const read = async (query: string, reader = manager) =>
    (await reader.get(`/v1/reports/follow-ups?${query}`)).body;

  const first = await read('limit=1');
  expect(first.data).toMatchObject([
    { retailerName: 'Missed', state: 'missed', repEmail: rep.email },
  ]);
  expect((await read(`after=${first.pagination.endCursor}`)).data).toMatchObject([
    { retailerName: 'Due', state: 'due', nextVisitDate: '2027-03-06', returnedAt: null },
  ]);
  expect((await read('state=upcoming')).data).toMatchObject([{ retailerName: 'Upcoming' }]);
  expect((await read('state=done')).data).toMatchObject([
    { retailerName: 'Done', returnedAt: '2027-03-06T08:00:00.000Z' },
  ]);

  expect((await read('from=2027-03-05')).data).toMatchObject([{ state: 'due' }]);
  expect((await read('territory=missed')).data).toMatchObject([{ state: 'missed' }]);
  expect((await read('', other)).data).toEqual([]);
  expect(csvRows(await rep.get('/v1/reports/follow-ups?format=csv'))).toMatchObject([
    { state: 'missed' },
    { state: 'due' },
  ]);
});

test('stores not visited for N days, among those that the caller looks after', async () => {
  const { world, manager, rep, storeAt, sync } = await givenTeam();
  const zonal = await givenUser(world, 'manager');
  await world.admin.post('/v1/regions', {
    zone: 'north',
    region: 'delhi',
    zonalManagerEmail: zonal.email,
  });

  const stale = await storeAt(0, { name: 'A stale', repEmail: rep.email });
  const fresh = await storeAt(0, { name: 'B fresh' });
  const faked = await storeAt(0, { name: 'C faked' });
  await storeAt(0, { name: 'D never', zone: 'North', region: 'Delhi', managerEmail: undefined });
  await world.admin.delete(`/v1/retailers/${(await storeAt(0, { name: 'E deleted' })).id}`);

  await sync(rep, visitTo(world, stale));
  world.clock.advance(12 * DAY_MS);
  const rejected = visitTo(world, faked);
  await sync(rep, visitTo(world, fresh), rejected);
  await manager.post(`/v1/visits/${rejected.id}/review`, { decision: 'rejected' });

  const read = async (reader, query = 'days=10') =>
    (await reader.get(`/v1/reports/unvisited-stores?${query}`)).body;
  const letters = async (reader, query?: string) =>
    (await read(reader, query)).data.map((store) => store.retailerName[0]).join('');

  expect(await Promise.all([world.admin, manager, zonal, rep].map((who) => letters(who)))).toEqual([
    'ACD',
    'AC',
    'D',
    'A',
  ]);
  expect(await letters(world.admin, 'days=13')).toBe('CD');
  expect(await letters(world.admin, 'zone=NORTH')).toBe('D');

  const first = await read(manager, 'days=10&limit=1');
  expect(first.data).toMatchObject([
    { daysSinceVisit: 12, lastVisitedAt: '2027-03-02T16:00:00.000Z' },
  ]);
  expect(await letters(manager, `days=10&after=${first.pagination.endCursor}`)).toBe('C');
  expect(csvRows(await zonal.get('/v1/reports/unvisited-stores?format=csv'))).toMatchObject([
    { retailerName: 'D never', lastVisitedAt: '' },
  ]);
});

test('a pin is probably wrong when several reps are refused at one spot, until it is mended', async () => {
  const { world, manager, rep, storeAt } = await givenTeam();
  const other = await givenUser(world, 'rep');
  const [wrong, scattered, stubborn] = [await storeAt(0), await storeAt(0), await storeAt(0)];

  for (const [person, store, metersAway] of [
    [rep, wrong, 600],
    [other, wrong, 620],
    [other, wrong, 5000],
    [rep, scattered, 600],
    [other, scattered, 2000],
    [rep, stubborn, 600],
    [rep, stubborn, 610],
  ] as const) {
    await person.post('/v1/visits', visitTo(world, store, { metersAway }));
  }
  await world.drain();

  const read = async (reader, query = '') =>
    (await reader.get(`/v1/reports/wrong-pins?${query}`)).body.data;
  const pins = await read(manager);
  const suggested = { latitude: pins[0].suggestedLatitude, longitude: pins[0].suggestedLongitude };

  expect(pins).toMatchObject([{ retailerId: wrong.id, reps: 2, attempts: 2 }]);
  expect(distanceMeters(suggested, pointAt(wrong, 610))).toBeLessThan(0.1);
  expect(pins[0]).not.toHaveProperty('distanceMeters');
  expect((await read(world.admin))[0].distanceMeters).toBeCloseTo(610, 1);

  const exported = csvRows(await manager.get('/v1/reports/wrong-pins?format=csv'));

  expect(exported).toMatchObject([{ retailerCode: wrong.code }]);
  expect(exported[0]).not.toHaveProperty('distanceMeters');

  expect(await read(manager, 'minReps=3')).toEqual([]);
  expect(await read(rep)).toEqual([]);
  expect(await read(await givenUser(world, 'manager'))).toEqual([]);

  await manager.patch(`/v1/retailers/${wrong.id}`, suggested);
  expect(await read(manager)).toEqual([]);
});
