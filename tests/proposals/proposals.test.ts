import { pointAt } from '@fieldproof/shared/geo/distance';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { download, newPhoto, upload } from '@fieldproof/testkit/photos';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

async function givenTeam(fields = {}) {
  const world = await startWorld();
  const manager = await givenUser(world, 'manager');
  const rep = await givenUser(world, 'rep', { managerEmail: manager.email });
  const store = await givenStore(world, {
    name: 'Lakeview Stores',
    managerEmail: manager.email,
    ...fields,
  });

  const propose = (kind, more = {}, by = rep) =>
    by.post('/v1/proposals', {
      id: crypto.randomUUID(),
      kind,
      retailerId: kind === 'new_store' ? undefined : store.id,
      location: pointAt(store, 700),
      ...more,
    });

  const decide = (by, { body }, decision = 'approved') =>
    by.post(`/v1/proposals/${body.id}/decision`, { decision });

  return { world, manager, rep, store, propose, decide };
}

test('the same proposal again is 200, and another under its id a conflict', async () => {
  const { propose } = await givenTeam();
  const id = crypto.randomUUID();

  expect((await propose('pin', { id })).status).toBe(201);
  expect((await propose('pin', { id })).status).toBe(200);
  expect((await propose('closed', { id })).status).toBe(409);
  expect((await propose('phone')).body).toMatchObject({ status: 400, field: 'phone' });
});

test('an approved pin lets the refused visit in, unflagged, and tells all who asked', async () => {
  const { world, manager, rep, store, propose, decide } = await givenTeam();
  const colleague = await givenUser(world, 'rep');
  const visit = visitTo(world, store, { metersAway: 705 });

  expect((await rep.post('/v1/visits', visit)).body.code).toBe('outside_geofence');

  await propose('pin', { location: pointAt(store, 720) }, colleague);
  expect((await decide(manager, await propose('pin'))).body).toMatchObject({
    status: 'approved',
    retailerId: store.id,
  });
  expect((await rep.post('/v1/visits', visit)).status).toBe(201);
  await world.drain();

  expect((await manager.get(`/v1/visits/${visit.id}`)).body.flags).toEqual([]);

  for (const person of [rep, colleague]) {
    expect((await person.get('/v1/notifications')).body.data).toMatchObject([
      { kind: 'proposal_approved' },
    ]);
  }
});

test('a pin that leaves its polygon takes the polygon away', async () => {
  const centre = { latitude: 12.9116, longitude: 77.6389 };
  const vertices = [0, 120, 240].map((bearing) => pointAt(centre, 100, bearing));
  const { world, manager, rep, store, propose, decide } = await givenTeam({
    geofence: { polygon: { vertices } },
  });

  await decide(manager, await propose('pin'));

  expect((await rep.post('/v1/visits', visitTo(world, store, { metersAway: 700 }))).status).toBe(
    201,
  );
});

test('only an admin makes a store, and sees what it may duplicate and who asks', async () => {
  const { world, manager, rep, store, propose, decide } = await givenTeam();

  await decide(manager, await propose('closed'), 'rejected');

  const proposal = await propose('new_store', {
    name: 'Lakeview',
    phone: store.phone,
    location: pointAt(store, 30),
  });

  expect((await world.admin.get(`/v1/proposals/${proposal.body.id}/context`)).body).toMatchObject({
    duplicates: [{ retailer: { id: store.id }, matches: ['phone', 'name', 'place'] }],
    earlier: [{ kind: 'closed' }],
    record: { approved: 0, rejected: 1, pending: 0 },
  });
  expect((await decide(manager, proposal)).status).toBe(403);

  const { retailerId } = (await decide(world.admin, proposal)).body;

  expect((await decide(world.admin, proposal)).body.retailerId).toBe(retailerId);
  expect((await decide(world.admin, proposal, 'rejected')).status).toBe(409);
  expect((await rep.get(`/v1/retailers/${retailerId}`)).body).toMatchObject({
    name: 'Lakeview',
    pinStatus: 'confirmed',
    repEmail: rep.email,
  });
});

test('a phone changes, a closure ends what else waits, and nobody decides their own', async () => {
  const { world, manager, store, propose, decide } = await givenTeam();
  const own = await propose('pin', {}, manager);

  expect((await decide(manager, own)).status).toBe(403);

  await decide(manager, await propose('phone', { phone: '+44 7700 900777' }));
  expect((await manager.get(`/v1/retailers/${store.id}`)).body.phone).toBe('+447700900777');

  await decide(manager, await propose('closed'));
  expect((await manager.get(`/v1/retailers/${store.id}`)).status).toBe(404);
  expect((await world.admin.get('/v1/proposals?status=pending')).body.data).toEqual([]);
});

test('a manager who may only read a proposal is refused, also once it is decided', async () => {
  const { world, manager, propose, decide } = await givenTeam();
  const boss = await givenUser(world, 'manager');
  const visitor = await givenUser(world, 'rep', { managerEmail: boss.email });
  const photo = await newPhoto();
  const proposal = await propose('pin', { photos: [{ sha256: photo.sha256 }] }, visitor);

  await upload(visitor, photo);

  expect(await download(world, manager, photo)).toEqual(photo.jpeg);
  expect(await download(world, await givenUser(world, 'manager'), photo)).toBe(404);
  expect((await decide(boss, proposal)).status).toBe(403);
  expect((await decide(manager, proposal)).body).toMatchObject({ mayDecide: false, visit: null });
  expect((await decide(boss, proposal)).status).toBe(403);
});
