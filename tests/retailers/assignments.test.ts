import { randomUUID } from 'node:crypto';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { expect, test } from 'vitest';
import { givenCompany, idsOf } from '../people/setup.ts';

const PATH = '/v1/retailers/assignments';

test('a filter assigns every match, a dry run none, and the history says who did it', async () => {
  const { world, admin, store } = await givenCompany();
  const rep = await givenUser(world, 'rep', { name: 'Next', phone: '+447700900444' });
  const other = await givenStore(world, {
    zone: 'north',
    repName: 'Stale',
    repPhone: '+447700900445',
  });
  await givenStore(world, { zone: 'South' });

  const body = { matching: { zone: 'North' }, repId: rep.id };
  const theirs = () => admin.get(`/v1/retailers?repEmail=${rep.email}`);

  expect((await admin.post(PATH, { ...body, dryRun: true })).body).toEqual({
    matched: 2,
    changed: 2,
  });
  expect(idsOf(await theirs())).toEqual([]);

  expect((await admin.post(PATH, body)).body).toEqual({ matched: 2, changed: 2 });
  expect((await admin.post(PATH, body)).body).toEqual({ matched: 2, changed: 0 });
  expect((await theirs()).body.data).toMatchObject([
    { id: store.id, manager: { name: 'Manager' } },
    { id: other.id, repName: 'Next', repPhone: '+447700900444' },
  ]);
  expect((await admin.get(`/v1/retailers/${store.id}/history`)).body.data[0]).toMatchObject({
    field: 'rep',
    before: { name: 'Rep' },
    after: { name: 'Next' },
    changedByName: 'Operator',
  });
});

test('a manager reaches only the stores that they manage', async () => {
  const { world, admin, manager, rep, store } = await givenCompany();
  const anothers = await givenStore(world, { repEmail: rep.email });

  const named = await manager.post(PATH, { retailerIds: [store.id, anothers.id], repId: null });

  expect(named.body).toMatchObject({ status: 403, reason: 'forbidden.not_your_store' });
  expect((await manager.post(PATH, { matching: {}, repId: null })).body).toEqual({
    matched: 1,
    changed: 1,
  });
  expect(idsOf(await admin.get(`/v1/retailers?repEmail=${rep.email}`))).toEqual([anothers.id]);
});

test('an assignment that is unclear is refused by name', async () => {
  const { world, admin, rep, store } = await givenCompany();
  const gone = await givenUser(world, 'rep', { active: false });
  const retailerIds = [store.id];

  for (const [body, reason] of [
    [{ repId: rep.id }, 'invalid_request.stores_to_assign'],
    [{ retailerIds, matching: {}, repId: rep.id }, 'invalid_request.stores_to_assign'],
    [{ retailerIds }, 'invalid_request.nobody_to_assign'],
    [{ retailerIds, repId: gone.id }, 'person_unavailable'],
    [{ retailerIds: [randomUUID()], repId: rep.id }, 'not_found'],
  ]) {
    expect((await admin.post(PATH, body)).body.reason).toBe(reason);
  }
});
