import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { expect, test } from 'vitest';
import { givenCompany, idsOf } from './setup.ts';

const APPROVE = { decision: 'approved' };

test('a store’s new manager reads its history and reviews it, and no past figure moves', async () => {
  const { world, manager, rep, store, visit, flaggedVisit, edit } = await givenCompany();
  const [old, pending] = [await visit(rep), await flaggedVisit(rep)];
  const successor = await givenUser(world, 'manager');

  expect((await successor.get(`/v1/visits/${old.id}`)).status).toBe(404);

  await edit({ managerEmail: successor.email });

  expect(idsOf(await successor.get('/v1/visits'))).toEqual([pending.id, old.id]);
  expect(idsOf(await successor.get(`/v1/visits?retailerId=${store.id}&limit=1`))).toEqual([
    pending.id,
  ]);
  expect(idsOf(await successor.get('/v1/visits?review=pending'))).toEqual([pending.id]);
  expect((await successor.post(`/v1/visits/${pending.id}/review`, APPROVE)).status).toBe(200);

  const counted = async (person) => (await person.get('/v1/reports/activity')).body.totals.visits;

  expect([await counted(manager), await counted(successor)]).toEqual([2, 0]);
});

test('pages of a manager’s list hold each owned and each inherited visit once, in order', async () => {
  const { world, manager, rep, visit, edit } = await givenCompany();
  const inherited = await givenStore(world, { zone: 'South', managerEmail: 'south@example.com' });
  const made = [];

  for (const isInherited of [true, false, false, true, false, false, false, true]) {
    made.unshift((await visit(rep, {}, isInherited ? inherited : undefined)).id);
  }
  await edit({ managerEmail: manager.email }, inherited);

  const listed = [];

  for (let after = ''; after !== null;) {
    const page = await manager.get(`/v1/visits?limit=2${after && `&after=${after}`}`);

    listed.push(...idsOf(page));
    after = page.body.pagination.hasNextPage ? page.body.pagination.endCursor : null;
  }

  expect(listed).toEqual(made);
});

test('new visits and routes pass over a deactivated manager, to the next active person above', async () => {
  const { world, regional, manager, rep, visit, change } = await givenCompany();
  const top = await givenUser(world, 'manager');
  const between = await givenUser(world, 'manager', { managerEmail: top.email });

  await change(manager, { managerEmail: between.email, active: false });
  expect((await visit(rep)).owners).toEqual([between.email, regional.email]);

  await change(between, { active: false });
  const owners = (await visit(rep)).owners;

  expect(owners).toContain(top.email);
  expect(owners).not.toContain(between.email);
  expect((await rep.post('/v1/tracks')).body.owners).toEqual(owners);
});

test('a manager’s visit to their own store, which has no region, is their own manager’s', async () => {
  const { world, flaggedVisit } = await givenCompany();
  const boss = await givenUser(world, 'manager');
  const manager = await givenUser(world, 'manager', { managerEmail: boss.email });
  const store = await givenStore(world, { managerEmail: manager.email });

  const { id, owners } = await flaggedVisit(manager, store);

  expect(owners).toEqual([boss.email]);
  expect(idsOf(await boss.get('/v1/visits?review=pending'))).toEqual([id]);
});

test('nobody reviews or excuses someone above them, by region or by line', async () => {
  const { world, admin, regional, manager, store, flaggedVisit, change } = await givenCompany();
  const boss = await givenUser(world, 'manager');
  await change(manager, { managerEmail: boss.email });

  for (const superior of [regional, boss]) {
    const path = `/v1/visits/${(await flaggedVisit(superior)).id}`;

    expect((await manager.get(path)).body.mayReview).toBe(false);
    expect((await manager.post(`${path}/review`, APPROVE)).body).toMatchObject({
      status: 403,
      reason: 'forbidden.superior',
    });
    expect((await admin.post(`${path}/review`, APPROVE)).status).toBe(200);
  }

  await boss.post('/v1/visits', visitTo(world, store, { metersAway: 900 }));
  await world.drain();
  const [attemptId] = idsOf(await manager.get('/v1/attempts'));

  expect((await manager.post(`/v1/attempts/${attemptId}/excuse`, { note: 'Fine' })).status).toBe(
    403,
  );
});

test('a manager who moves a store out of the region for a visit hides neither', async () => {
  const { regional, manager, store, visit, change } = await givenCompany();
  const path = `/v1/retailers/${store.id}`;
  await change(manager, { zone: null, region: null });

  await succeeded(manager.patch(path, { region: 'Nowhere' }));
  const { id } = await visit(manager);
  await succeeded(manager.patch(path, { region: 'Central' }));

  const { data } = (await regional.get(`${path}/history`)).body;

  expect(idsOf(await regional.get('/v1/visits'))).toEqual([id]);
  expect(data.filter(({ field }) => field === 'area')).toMatchObject([
    { before: { region: 'Nowhere' }, after: { region: 'Central' }, changedByName: 'Manager' },
    { before: { region: 'Central' }, after: { region: 'Nowhere' }, changedBy: manager.email },
  ]);
});

test('a route shows a manager just the visits that they can open', async () => {
  const { world, admin, manager, rep, visit } = await givenCompany();
  const anothers = await givenStore(world, { zone: 'South', managerEmail: 'south@example.com' });
  const track = await succeeded(rep.post('/v1/tracks'));
  const [own, hidden] = [await visit(rep), await visit(rep, {}, anothers)];

  const onRoute = async (reader) =>
    (await reader.get(`/v1/tracks/${track.id}`)).body.visits.map(({ visitId }) => visitId);

  expect((await manager.get(`/v1/visits/${hidden.id}`)).status).toBe(404);
  expect(await onRoute(manager)).toEqual([own.id]);
  expect((await manager.get(`/v1/tracks/${track.id}?format=geojson`)).text).not.toContain(
    hidden.id,
  );
  expect(await onRoute(admin)).toEqual([own.id, hidden.id]);
});

test('areas of one name stay apart in reports and in the phone’s feed', async () => {
  const { world, admin, rep, store, visit } = await givenCompany();
  const neighbour = await givenStore(world, { zone: 'NORTH', region: 'central', territory: 't1' });
  const namesake = await givenStore(world, { zone: 'South', region: 'Central', territory: 'T1' });

  for (const where of [store, neighbour, namesake]) await visit(rep, {}, where);

  const rowsBy = async (groupBy) =>
    (await admin.get(`/v1/reports/activity?groupBy=${groupBy}`)).body.data.map(
      ({ zone, region, group, visits }) => [zone, region, group, visits],
    );

  expect(await rowsBy('region')).toEqual([
    ['NORTH', 'Central', 'Central', 2],
    ['South', 'Central', 'Central', 1],
  ]);
  expect(await rowsBy('territory')).toEqual([
    ['NORTH', 'Central', 'T1', 2],
    ['South', 'Central', 'T1', 1],
  ]);
  expect(idsOf(await rep.get('/v1/retailers/feed?mine=true'))).toEqual([store.id, neighbour.id]);
});
