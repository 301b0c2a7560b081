import { visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { expect, test } from 'vitest';
import { startPushService } from '../web/push-service.ts';
import { givenDoubtfulDay } from './setup.ts';

const inboxOf = async (rep, query = '') => (await rep.get(`/v1/notifications${query}`)).body.data;

async function givenExcuse({ world, manager, rep, storeAt }, note: string) {
  const store = await storeAt(2000, { name: 'Arcade' });
  await rep.post('/v1/visits', visitTo(world, store, { metersAway: 900 }));
  await world.drain();

  const [{ id }] = (await manager.get('/v1/attempts')).body.data;

  return succeeded(manager.post(`/v1/attempts/${id}/excuse`, { note }));
}

test('a day’s rejections make one notice, which follows every later decision', async () => {
  const { rep, clean, near, far, read, decide, undo } = await givenDoubtfulDay();
  const { localDate: date } = await read(near);

  await decide('approved', [clean], 'Fine.');
  expect(await inboxOf(rep)).toEqual([]);

  await decide('rejected', [clean, far], 'Nobody saw you.');
  expect(await inboxOf(rep)).toMatchObject([
    {
      kind: 'rejection',
      reason: 'rejection',
      params: { date, visitIds: [clean.id, far.id], notes: ['Nobody saw you.'] },
      text: `2 of your visits on 2 March 2027 were rejected, at Dawn and Far. “Nobody saw you.”`,
    },
  ]);

  await decide('approved', [far]);
  expect(await inboxOf(rep)).toMatchObject([
    {
      visitId: clean.id,
      retailerId: clean.retailerId,
      text: `Your visit to Dawn on 2 March 2027 was rejected. “Nobody saw you.”`,
    },
  ]);

  await undo(clean);
  expect(await inboxOf(rep)).toEqual([]);
});

test('a rejection that the rep has seen is taken back in words', async () => {
  const { rep, near, decide, undo } = await givenDoubtfulDay();
  await decide('rejected', [near], 'A slip.');
  const [{ id }] = await inboxOf(rep);
  await rep.post(`/v1/notifications/${id}/read`);

  await undo(near);

  expect(await inboxOf(rep)).toMatchObject([{ id, kind: 'rejection_withdrawn', readAt: null }]);
});

test('a day goes as one web push, and its undo takes that one’s place', async () => {
  const { world, rep, near, far, decide, undo } = await givenDoubtfulDay();
  const { subscription, webPushes } = await startPushService();
  await succeeded(rep.post('/v1/me/push-subscriptions', subscription));

  await decide('rejected', [near, far], 'A slip.');
  await world.drain();
  await undo(near, far);
  await world.drain();

  const [{ id: notificationId }] = await inboxOf(rep);

  expect(webPushes.map(({ payload }) => payload)).toMatchObject([
    { notificationId, title: 'Rejected in review', text: expect.stringContaining('A slip.') },
    { notificationId, title: 'Rejection taken back' },
  ]);
});

test('decisions at the same moment still make one notice', async () => {
  const { rep, clean, near, far, decide } = await givenDoubtfulDay();

  await Promise.all([clean, near, far].map((visit) => decide('rejected', [visit])));

  expect((await inboxOf(rep)).map(({ params }) => params.visitIds.length)).toEqual([3]);
});

test('the first excuse reaches the rep and the evidence log', async () => {
  const day = await givenDoubtfulDay();
  const { manager, rep, evidenceOf } = day;
  const note = 'The pin is wrong.';
  const { id: attemptId, visitId, retailerId, excuse } = await givenExcuse(day, note);
  await manager.post(`/v1/attempts/${attemptId}/excuse`, { note: 'Again' });

  const inbox = await inboxOf(rep, '?kind=excuse');

  expect(inbox).toMatchObject([{ visitId, retailerId, text: expect.stringContaining(note) }]);
  expect(await inboxOf(rep, '?kind=reminder')).toEqual([]);
  expect((await rep.post(`/v1/notifications/${inbox[0].id}/read`)).status).toBe(200);
  expect(await evidenceOf('excuse')).toMatchObject([
    {
      facts: { attemptId, visitId, refusal: 'outside_geofence', excusedAt: excuse.at },
      personal: { excusedBy: manager.email, note },
    },
  ]);
});

test('erasing a reviewer takes their notes, and only theirs, from the notices', async () => {
  const day = await givenDoubtfulDay();
  const { world, manager, rep, near, far, decide, evidenceOf } = day;
  await decide('rejected', [near], 'By the manager.');
  await decide('rejected', [far], 'By an admin.', world.admin);
  await givenExcuse(day, 'By the manager.');

  await succeeded(
    world.admin.post(`/v1/users/${manager.id}/erase`, { confirmEmail: manager.email }),
  );

  const exported = (await world.admin.get(`/v1/users/${rep.id}/export`)).body.notifications;

  for (const notices of [await inboxOf(rep), exported]) {
    expect(notices).toHaveLength(2);
    expect(JSON.stringify(notices)).toContain('By an admin.');
    expect(JSON.stringify(notices)).not.toContain('By the manager.');
  }
  expect(await evidenceOf('excuse')).toMatchObject([{ personal: null }]);
});
