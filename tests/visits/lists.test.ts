import { storeVersions } from '@fieldproof/shared/base/db/schema/visits';
import { addMs, DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';

test('a visit gets three owners, and one who joins later sees it', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const managerEmail = 'territory@example.com';
  const mapped = await givenStore(world, { managerEmail, zone: 'SOUTH', region: 'karnataka' });
  const unmapped = await givenStore(world, { zone: 'South', region: 'Elsewhere' });

  await world.admin.post('/v1/regions', {
    zone: 'South',
    region: 'Karnataka',
    regionalManagerEmail: 'regional@example.com',
    zonalManagerEmail: 'zonal@example.com',
  });
  const visits = [visitTo(world, mapped), visitTo(world, unmapped)];
  await rep.post('/v1/visits/batch', { visits });
  await world.drain();
  const zonal = await givenUser(world, 'manager', { email: 'zonal@example.com' });

  expect((await zonal.get('/v1/visits')).body.data).toMatchObject([
    { id: visits[0].id, owners: [managerEmail, 'regional@example.com', 'zonal@example.com'] },
  ]);
  expect((await zonal.get(`/v1/visits/${visits[1].id}`)).status).toBe(404);
  expect((await rep.get(`/v1/visits/${visits[1].id}`)).body.owners).toEqual([]);
});

test('a manager pages through their own and their people’s visits, and filters them', async () => {
  const world = await startWorld();
  const [manager, rep] = [await givenUser(world, 'manager'), await givenUser(world, 'rep')];
  const store = await givenStore(world, { managerEmail: manager.email, territory: 'HSR' });
  const ids = [];

  for (const [day, person] of [rep, manager, rep, rep, manager].entries()) {
    const capturedAt = addMs(world.clock.now(), -day * DAY_MS);

    ids.push((await person.post('/v1/visits', visitTo(world, store, { capturedAt }))).body.id);
  }

  await world.drain();
  const list = async (query) => (await manager.get(`/v1/visits?${query}`)).body;
  const idsOf = async (query) => (await list(query)).data.map(({ id }) => id);

  expect(await idsOf('limit=2')).toEqual(ids.slice(0, 2));
  expect(await idsOf(`after=${(await list('limit=2')).pagination.endCursor}`)).toEqual(
    ids.slice(2),
  );
  expect(await idsOf('from=2027-02-28&to=2027-03-01')).toEqual(ids.slice(1, 3));
  expect(await idsOf('from=2027-03-01T09:00:01Z')).toEqual(ids.slice(0, 1));
  expect(await idsOf(`repEmail=${manager.email.toUpperCase()}`)).toEqual([ids[1], ids[4]]);
  expect(await idsOf('territory=hsr')).toEqual(ids);
  expect(await idsOf('territory=other')).toEqual([]);
  expect(await idsOf('flag=no_code')).toEqual([]);
});

test('an export keeps text as text, and holds no distance for a rep', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  await rep.post('/v1/visits', visitTo(world, await givenStore(world, { name: '=SUM(A1), "x"' })));

  const rowsFor = async (client) =>
    parse((await client.get('/v1/visits?format=csv')).text, { bom: true, columns: true });

  expect(await rowsFor(rep)).toMatchObject([{ retailerName: `'=SUM(A1), "x"` }]);
  expect((await rowsFor(rep))[0]).not.toHaveProperty('distanceMeters');
  expect((await rowsFor(world.admin))[0]).toHaveProperty('distanceMeters');
});

test('visits share a version of their store, until the store or the rules change', async () => {
  const world = await startWorld();
  const rep = await givenUser(world, 'rep');
  const store = await givenStore(world, { name: 'Old', zone: 'North' });

  async function visit() {
    world.clock.advance(DAY_MS);
    expect((await rep.post('/v1/visits', visitTo(world, store))).status).toBe(201);

    return world.deps.db.$count(storeVersions);
  }

  async function namesIn(zone) {
    const { body } = await world.admin.get(`/v1/visits?zone=${zone}`);

    return body.data.map(({ retailer }) => retailer.name);
  }

  expect([await visit(), await visit()]).toEqual([1, 1]);

  await world.admin.patch(`/v1/retailers/${store.id}`, { name: 'New', zone: 'South' });
  expect(await visit()).toBe(2);

  await world.admin.patch('/v1/settings', { defaultRadiusMeters: 150 });
  expect(await visit()).toBe(3);

  expect(await namesIn('north')).toEqual(['Old', 'Old']);
  expect(await namesIn('south')).toEqual(['New', 'New']);
});
