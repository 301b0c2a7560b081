import { givenUser, visitTo } from '@fieldproof/testkit/builders';
import { expect, test } from 'vitest';
import { givenTeam } from '../flags/setup.ts';
import { at } from '../tracks/setup.ts';
import { givenEndpoint } from '../webhooks/setup.ts';

const approved = { decision: 'approved' };

test('a review is recorded, leaves the queue, is pushed, and joins the evidence', async () => {
  const { world, manager, rep, storeAt, sync } = await givenTeam();
  const endpoint = await givenEndpoint(world, { events: ['visit.reviewed'] });
  const phone = '+447700900906';
  const visit = visitTo(world, await storeAt(0, { phone, repPhone: phone }));
  const queue = async () => (await manager.get('/v1/visits?review=pending')).body.data;
  await sync(rep, visit);
  expect(await queue()).toMatchObject([{ id: visit.id }]);

  const note = 'The shopkeeper saw nobody.';
  const { body } = await manager.post(`/v1/visits/${visit.id}/review`, {
    decision: 'rejected',
    note,
  });
  await world.drain();

  const review = { reviewedBy: manager.email, reviewedAt: at('16:00').toISOString(), note };
  expect(body.review).toEqual({ status: 'rejected', ...review, reviewedByName: manager.name });
  expect(await queue()).toEqual([]);
  expect(endpoint.received()).toMatchObject([
    { type: 'visit.reviewed', data: { submissionId: visit.id, decision: 'rejected', ...review } },
  ]);

  const [visitLine, reviewLine] = (await world.admin.get('/v1/evidence/export')).text
    .split('\n')
    .filter((line) => line.includes(visit.id));
  expect(visitLine).toContain('store_phone_is_staff');
  expect(reviewLine).toContain(note);
});

test('a review retries the failed pushes of that visit alone', async () => {
  const { world, manager, rep, storeAt, sync } = await givenTeam();
  const endpoint = await givenEndpoint(world, { events: ['visit.created'] });
  const [reviewed, other] = [visitTo(world, await storeAt(0)), visitTo(world, await storeAt(50))];
  endpoint.answerWith({ status: 500 });
  await sync(rep, reviewed, other);

  endpoint.answerWith({ status: 200 });
  await manager.post(`/v1/visits/${reviewed.id}/review`, approved);
  await world.drain();

  const deliveries = await endpoint.deliveries();
  expect(Object.fromEntries(deliveries.map(({ visitId, status }) => [visitId, status]))).toEqual({
    [reviewed.id]: 'delivered',
    [other.id]: 'pending',
  });
});

test('only an owner or an admin reviews, and nobody their own', async () => {
  const { world, manager, rep, storeAt, sync } = await givenTeam();
  const admin = await givenUser(world, 'admin');
  const store = await storeAt(0);
  const [reps, managers, admins] = ['09:00', '10:00', '11:00'].map((time) =>
    visitTo(world, store, { capturedAt: at(time) }),
  );
  await sync(rep, reps!);
  await sync(manager, managers!);
  await sync(admin, admins!);

  for (const [reviewer, visit, status] of [
    [rep, reps, 403],
    [await givenUser(world, 'support'), reps, 403],
    [await givenUser(world, 'manager'), reps, 404],
    [manager, managers, 403],
    [admin, admins, 403],
    [manager, reps, 200],
    [admin, managers, 200],
  ] as const) {
    expect((await reviewer.post(`/v1/visits/${visit!.id}/review`, approved)).status).toBe(status);
  }
});

test.each([
  ['approved', 'pending'],
  ['rejected', 'rejected'],
])('a new flag makes a visit that was %s %s', async (decision, status) => {
  const { world, manager, rep, storeAt, sync, read } = await givenTeam();
  const visit = visitTo(world, await storeAt(0));
  await sync(rep, visit);
  await manager.post(`/v1/visits/${visit.id}/review`, { decision });

  await sync(rep, visitTo(world, await storeAt(90_000)));

  expect(await read(visit)).toMatchObject({ flags: ['impossible_travel'], review: { status } });
});

test('an approval stands when the same doubt is found again', async () => {
  const { world, manager, rep, storeAt, sync, read } = await givenTeam();
  const visit = visitTo(world, await storeAt(0));
  await sync(rep, visit, visitTo(world, await storeAt(90_000)));
  await manager.post(`/v1/visits/${visit.id}/review`, approved);

  const track = await rep.post('/v1/tracks');
  await world.drain();

  expect(await read(visit)).toMatchObject({
    trackId: track.body.id,
    review: { status: 'approved' },
  });
});

test('an owner excuses a refused attempt, which stays no visit and is counted apart', async () => {
  const { world, manager, rep, storeAt } = await givenTeam();
  const store = await storeAt(0);
  for (const person of [rep, manager]) {
    await person.post('/v1/visits', visitTo(world, store, { metersAway: 900 }));
  }
  await world.drain();

  const pathOf = async ({ email }) =>
    `/v1/attempts/${(await manager.get(`/v1/attempts?repEmail=${email}`)).body.data[0].id}/excuse`;
  const path = await pathOf(rep);
  const note = 'I was there too.';

  expect((await manager.post(path, { note: ' ' })).body.field).toBe('note');
  expect((await rep.post(path, { note })).status).toBe(403);
  expect((await (await givenUser(world, 'manager')).post(path, { note })).status).toBe(404);
  expect((await manager.post(await pathOf(manager), { note })).status).toBe(403);

  const excuse = { by: manager.email, byName: manager.name, at: at('16:00').toISOString(), note };
  expect((await manager.post(path, { note })).body.excuse).toEqual(excuse);
  expect((await world.admin.post(path, { note: 'Again' })).body.excuse).toEqual(excuse);
  expect((await manager.get('/v1/reports/activity')).body.totals).toMatchObject({
    visits: 0,
    refusals: 1,
    excused: 1,
    orderRate: null,
  });
});
