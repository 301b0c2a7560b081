import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { PHONE } from '@fieldproof/testkit/texts';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const actionsOf = async (admin) =>
  (await admin.get(`/v1/audit?actorEmail=${admin.email}`)).body.data;

test('administrative changes are audited, without their personal values', async () => {
  const world = await startWorld();
  const [admin, rep] = [await givenUser(world, 'admin'), await givenUser(world, 'rep')];
  const store = await givenStore(world);

  await admin.patch(`/v1/users/${rep.id}`, {
    role: 'manager',
    phone: '+447700900777',
    active: true,
  });
  await admin.patch(`/v1/users/${rep.id}`, { role: 'emperor' });
  await admin.get('/v1/users');
  world.clock.advance(1);
  await admin.delete(`/v1/retailers/${store.id}`);

  expect(await actionsOf(admin)).toMatchObject([
    { action: 'DELETE /v1/retailers/:ref', target: store.id },
    {
      action: 'PATCH /v1/users/:id',
      target: rep.id,
      fields: { role: 'manager', phone: '…', active: true },
      requestId: expect.any(String),
    },
  ]);
  expect((await admin.get('/v1/audit')).body.data).toContainEqual(
    expect.objectContaining({ action: 'POST /v1/users', target: rep.id }),
  );
});

test('an export and a code to any phone are audited, and a store code is not', async () => {
  const world = await startWorld();
  const [admin, store] = [await givenUser(world, 'admin'), await givenStore(world)];

  await admin.post('/v1/verifications', { retailerId: store.id });
  await admin.post('/v1/verifications', { to: PHONE });
  world.clock.advance(1);
  await admin.get('/v1/visits?format=csv&repEmail=someone@example.com');

  expect(await actionsOf(admin)).toMatchObject([
    { action: 'GET /v1/visits', fields: { format: 'csv', repEmail: '…' } },
    { action: 'POST /v1/verifications', fields: { to: '…' } },
  ]);
});

test('text that cannot be stored does not keep an action out of the log', async () => {
  const world = await startWorld();
  const [admin, store] = [await givenUser(world, 'admin'), await givenStore(world)];

  await admin.post(`/v1/users/${admin.id}/sign-in-links`, { role: '\0' });
  world.clock.advance(1);
  await admin.delete(`/v1/retailers/${store.id}?zone=%00`);

  expect(await actionsOf(admin)).toMatchObject([
    { action: 'DELETE /v1/retailers/:ref' },
    { action: 'POST /v1/users/:id/sign-in-links' },
  ]);
});
