import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { expect, test } from 'vitest';
import { givenCompany, idsOf, NO_ORDER } from './setup.ts';

const NOTHING = { stores: 0, people: 0, areas: 0, reviews: 0, followUps: 0 };
const DUE = '2027-03-04T09:00:00Z';

const remindersOf = async (person) => (await person.get('/v1/notifications')).body.data;

test('a manager’s successor gets their stores, people, areas and pending reviews', async () => {
  const { world, admin, regional, manager, rep, store, visit, flaggedVisit, change } =
    await givenCompany();
  const successor = await givenUser(world, 'manager', {
    name: 'Next',
    managerEmail: manager.email,
  });
  await change(manager, { managerEmail: regional.email });
  await succeeded(
    admin.post('/v1/regions', { zone: 'East', region: 'Delta', zonalManagerEmail: manager.email }),
  );

  const [done, pending] = [await visit(rep), await flaggedVisit(rep)];
  const successorsOwn = await flaggedVisit(successor);

  const path = `/v1/users/${manager.id}/handover`;
  const held = { ...NOTHING, stores: 1, people: 2, areas: 1, reviews: 2 };
  const read = async (what) => (await admin.get(`/v1/${what}`)).body;

  expect((await admin.get(path)).body).toMatchObject(held);
  expect((await admin.post(path, { toUserId: successor.id })).body).toMatchObject(held);
  expect((await admin.post(path, { toUserId: successor.id })).body).toMatchObject(NOTHING);

  expect(await read(`retailers/${store.id}`)).toMatchObject({
    managerEmail: successor.email,
    managerName: 'Next',
  });
  expect((await read(`users/${rep.id}`)).managerId).toBe(successor.id);
  expect((await read(`users/${successor.id}`)).managerId).toBe(regional.id);
  expect((await read('regions')).data[0].zonalManagerName).toBe('Next');

  expect((await read(`visits/${pending.id}`)).owners).toEqual([successor.email, regional.email]);
  expect((await read(`visits/${successorsOwn.id}`)).owners).toEqual([regional.email]);
  expect(idsOf(await manager.get('/v1/visits'))).toEqual([done.id]);
});

test('a rep’s successor gets their stores on the phone, and their open follow-ups', async () => {
  const { world, admin, rep, store, visit } = await givenCompany();
  const successor = await givenUser(world, 'rep', { zone: 'Elsewhere' });
  const { id } = await visit(rep, NO_ORDER);

  const moved = await admin.post(`/v1/users/${rep.id}/handover`, { toUserId: successor.id });

  expect(moved.body).toMatchObject({ ...NOTHING, stores: 1, followUps: 1 });
  expect(idsOf(await successor.get('/v1/retailers/feed?mine=true'))).toEqual([store.id]);
  expect((await successor.get('/v1/follow-ups')).body.data).toMatchObject([{ visitId: id }]);

  world.clock.set(DUE);
  await world.drain();

  expect(await remindersOf(rep)).toEqual([]);
  expect(await remindersOf(successor)).toMatchObject([{ visitId: id, retailerId: store.id }]);

  await visit(successor);

  expect((await successor.get('/v1/reports/follow-ups?state=done')).body.data).toMatchObject([
    { visitId: id, repEmail: successor.email },
  ]);
});

test('a handover that cannot be right is refused, and moves nothing', async () => {
  const { world, admin, manager, rep } = await givenCompany();
  const gone = await givenUser(world, 'manager', { active: false });
  const path = `/v1/users/${manager.id}/handover`;

  const reasons = [];
  for (const { id } of [manager, gone, rep]) {
    reasons.push((await admin.post(path, { toUserId: id })).body.reason);
  }

  expect(reasons).toEqual([
    'successor_invalid.same_person',
    'person_unavailable',
    'successor_invalid.not_a_manager',
  ]);
  expect((await admin.get(path)).body).toMatchObject({ stores: 1, people: 1 });
});

test('the reminder of a rep who has left goes to the store’s rep, else to its manager', async () => {
  const { world, manager, rep, visit, change, edit } = await givenCompany();
  const present = await givenUser(world, 'rep', { phone: '+447700900555' });
  const unassigned = await givenStore(world, { repEmail: rep.email, managerEmail: manager.email });
  const [first, second] = [await visit(rep, NO_ORDER), await visit(rep, NO_ORDER, unassigned)];

  await change(rep, { active: false });
  await edit({ repEmail: present.email });
  world.clock.set(DUE);
  await world.drain();

  expect(await remindersOf(present)).toMatchObject([{ visitId: first.id }]);
  expect(world.sandbox.textsTo('+447700900555')).toHaveLength(1);
  expect(await remindersOf(manager)).toMatchObject([{ visitId: second.id }]);
});

test('a deleted store’s follow-ups are cancelled, also one that syncs after the deletion', async () => {
  const { world, admin, rep, store, visit } = await givenCompany();
  const waiting = visitTo(world, store, NO_ORDER);
  const { id } = await visit(rep, NO_ORDER);

  await succeeded(admin.delete(`/v1/retailers/${store.id}`));
  expect((await rep.get(`/v1/visits/${id}`)).body.followUp.status).toBe('cancelled');

  await succeeded(rep.post('/v1/visits', waiting));
  world.clock.set(DUE);
  await world.drain();

  expect((await rep.get(`/v1/visits/${waiting.id}`)).body.followUp.status).toBe('cancelled');
  expect(await remindersOf(rep)).toEqual([]);
  expect((await rep.get('/v1/reports/follow-ups')).body.data).toEqual([]);
});
