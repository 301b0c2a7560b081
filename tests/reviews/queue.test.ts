import { randomUUID } from 'node:crypto';
import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { expect, test } from 'vitest';
import { at } from '../tracks/setup.ts';
import { givenEndpoint } from '../webhooks/setup.ts';
import { givenDoubtfulDay } from './setup.ts';

const STAFF_PHONE = { phone: '+447700900906', repPhone: '+447700900906' };

test('the queue has one item for each day that the caller may decide, worst first', async () => {
  const { world, manager, rep, storeAt, sync, near, far, decide } = await givenDoubtfulDay();
  const other = await givenUser(world, 'rep', { managerEmail: manager.email });
  const boss = await givenUser(world, 'manager');
  await world.admin.patch(`/v1/users/${manager.id}`, { managerEmail: boss.email });

  const store = await storeAt(3000, STAFF_PHONE);
  await sync(other, visitTo(world, store, { capturedAt: at('10:00') }));
  await sync(manager, visitTo(world, store, { capturedAt: at('12:00') }));
  await sync(boss, visitTo(world, store, { capturedAt: at('14:00') }));

  const queue = async (query = '') => (await manager.get(`/v1/reviews/days?${query}`)).body;
  const count = async (reader) => (await reader.get('/v1/reviews/count')).body;
  const first = await queue('limit=1');

  expect(first.data).toMatchObject([
    { repId: rep.id, repName: rep.name, pending: 2, flags: ['impossible_travel'], totalWeight: 10 },
  ]);
  expect(await queue(`limit=1&after=${first.pagination.endCursor}`)).toMatchObject({
    data: [{ repId: other.id, pending: 1, weight: 3 }],
    pagination: { hasNextPage: false },
  });
  expect((await queue('flag=store_phone_is_staff')).data).toMatchObject([{ repId: other.id }]);
  expect((await manager.get('/v1/visits?review=pending')).body.data).toHaveLength(5);
  expect(await count(manager)).toEqual({ days: 2, visits: 3 });
  expect(await count(world.admin)).toEqual({ days: 4, visits: 5 });
  expect(await count(await givenUser(world, 'manager'))).toEqual({ days: 0, visits: 0 });

  await decide('approved', [near, far]);
  expect(await count(manager)).toEqual({ days: 1, visits: 1 });
});

test('a day holds the visits and the route that its reader may open', async () => {
  const { world, manager, rep, storeAt, sync, clean, read } = await givenDoubtfulDay();
  const neighbour = await givenUser(world, 'manager');
  const store = await storeAt(900, { managerEmail: neighbour.email });
  const theirs = visitTo(world, store, { capturedAt: at('08:00') });
  await sync(rep, theirs);
  const track = await rep.post('/v1/tracks');
  await world.drain();

  const path = `/v1/users/${rep.id}/days/${(await read(clean)).localDate}`;
  const whole = (await world.admin.get(path)).body;

  expect(whole.visits).toMatchObject([{ id: theirs.id }, { id: clean.id }, {}, {}]);
  expect((await manager.get(path)).body.trackId).toBe(track.body.id);
  expect((await neighbour.get(path)).body.visits).toMatchObject([{ id: theirs.id }]);
});

test('many visits are decided together, or none is', async () => {
  const { world, manager, storeAt, sync, near, far, read, decide } = await givenDoubtfulDay();
  const own = visitTo(world, await storeAt(100));
  const unknownId = randomUUID();
  await sync(manager, own);

  const reject = async (...visitIds) =>
    (await manager.post('/v1/visits/reviews', { visitIds, decision: 'rejected' })).body;

  expect(await reject(near.id, own.id)).toMatchObject({ reason: 'forbidden.own_visit' });
  expect(await reject(near.id, unknownId)).toMatchObject({
    code: 'not_found',
    params: { visitIds: [unknownId] },
  });
  expect(await reject()).toMatchObject({ status: 400, field: 'visitIds' });
  expect(await reject(...Array(501).fill(near.id))).toMatchObject({ status: 400 });
  expect((await read(near)).review).toEqual({ status: 'pending' });

  const { data } = await decide('rejected', [far, near, { id: far.id.toUpperCase() }], ' No. ');

  expect(data).toMatchObject(
    [far, near].map(({ id }) => ({ id, review: { status: 'rejected', note: 'No.' } })),
  );
});

test('an undo reopens a visit, joins the evidence, and is pushed only to those who ask', async () => {
  const { world, manager, clean, near, decide, undo, evidenceOf } = await givenDoubtfulDay();
  const released = await givenEndpoint(world, { events: ['visit.reviewed'] });
  const asking = await givenEndpoint(world, { events: ['visit.review_undone'] });
  await decide('rejected', [clean, near], 'A slip.');

  const { data } = await undo(clean, near);
  await undo(clean, near);

  expect(data.map(({ review }) => review)).toEqual([{ status: 'none' }, { status: 'pending' }]);
  expect((await evidenceOf('review')).map(({ facts }) => facts.decision)).toEqual([
    'rejected',
    'rejected',
    'undone',
    'undone',
  ]);
  expect(released.received()).toMatchObject(Array(2).fill({ data: { decision: 'rejected' } }));
  expect(asking.received()).toMatchObject(
    Array(2).fill({ data: { undoneDecision: 'rejected', undoneBy: manager.email } }),
  );
});
