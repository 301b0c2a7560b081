import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { givenEndpoint } from './setup.ts';

test('a manager sees the pushes of their own visits only, and a review retries a failed one', async () => {
  const world = await startWorld();
  const erp = await givenEndpoint(world, { events: ['visit.created'] });
  const [owner, other] = [await givenUser(world, 'manager'), await givenUser(world, 'manager')];
  const rep = await givenUser(world, 'rep');
  const store = await givenStore(world, { managerEmail: owner.email });
  const visit = visitTo(world, store, {
    orderPlaced: false,
    productsRequired: 'Tea',
    nextVisitDate: '2027-03-09',
  });

  erp.answerWith({ status: 500, body: 'a stack trace' });
  await succeeded(rep.post('/v1/visits', visit));
  await world.drain();

  const path = `/v1/deliveries?visitId=${visit.id}`;
  const [delivery] = (await owner.get(path)).body.data;

  expect(erp.received()[0]!.data).toEqual({
    submissionId: visit.id,
    submitterEmail: rep.email,
    retailerId: store.id,
    retailerCode: store.code,
    retailerName: store.name,
    shopOpen: true,
    orderPlaced: false,
    nextVisitDate: '2027-03-09',
    productsRequired: 'Tea',
    visitedAt: visit.capturedAt,
    secondsInStore: null,
    hadFence: true,
    proofType: 'authenticator',
    photos: [],
    notes: null,
    formVersion: null,
    answers: {},
  });
  expect(delivery.attempts).toMatchObject([{ statusCode: 500, response: null }]);
  expect((await other.get(path)).body.data).toEqual([]);
  expect((await other.get(`/v1/deliveries/${delivery.id}`)).status).toBe(404);

  erp.answerWith({ status: 200 });
  await succeeded(owner.post(`/v1/visits/${visit.id}/review`, { decision: 'approved' }));
  await world.drain();

  expect((await owner.get(path)).body.data).toMatchObject([
    { id: delivery.id, status: 'delivered' },
  ]);
});
