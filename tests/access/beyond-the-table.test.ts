// Access that turns on more than a route and a role: a body, a query, or the kind of a token.
import { visitTo } from '@fieldproof/testkit/builders';
import { clientOf } from '@fieldproof/testkit/client';
import { openWorld } from '@fieldproof/testkit/world';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { givenScene } from './scene.ts';

const cleanup = new AsyncDisposableStack();
let scene;

const statusesOf = (call) =>
  Promise.all(
    [
      scene.world.stranger,
      ...['peer', 'manager', 'support', 'admin'].map((name) => scene.people[name]),
    ].map(async (client) => (await call(client)).status),
  );

beforeAll(async () => void (scene = await givenScene(await openWorld(cleanup))));
afterAll(() => cleanup.disposeAsync());

test('support watches Bull Board, and only admins act in it', async () => {
  const watching = await statusesOf((client) => client.get('/admin/queues/api/queues'));
  const acting = await statusesOf((client) =>
    client.send('PUT', '/admin/queues/api/queues/upkeep/pause'),
  );

  expect(watching).toEqual([401, 403, 403, 200, 200]);
  expect(acting).toEqual([401, 403, 403, 403, 200]);
  expect((await scene.world.admin.get('/v1/audit')).body.data).toContainEqual(
    expect.objectContaining({ action: expect.stringMatching(/^PUT .*pause$/), target: 'upkeep' }),
  );
});

test('a rep cannot export the directory, and only an admin texts a code to any phone', async () => {
  const exporting = await statusesOf((client) => client.get('/v1/retailers?format=csv'));
  const texting = await statusesOf((client) =>
    client.post('/v1/verifications', { to: '+447700900804' }),
  );

  expect(exporting).toEqual([401, 403, 200, 200, 200]);
  expect(texting).toEqual([401, 403, 403, 403, 202]);
});

test('someone else’s visit id or store code in a body gives nothing', async () => {
  const { world, store, ids, secrets, people } = scene;
  const proof = { type: 'sms', verificationId: ids.verifications, code: secrets.smsCode };

  const withId = await people.peer.post('/v1/visits', visitTo(world, store, { id: ids.visits }));
  const withCode = await people.peer.post('/v1/visits', visitTo(world, store, { proof }));
  const byItsRep = await people.author.post('/v1/visits', visitTo(world, store, { proof }));

  expect(withId.body.code).toBe('visit_id_conflict');
  expect(withCode.body.code).toBe('code_invalid');
  expect(byItsRep.status).toBe(201);
});

test('a token is good only for what it was made for', async () => {
  const { world, secrets } = scene;

  for (const token of [secrets.link, secrets.tracker, secrets.enrolment, secrets.reportToken]) {
    expect((await clientOf(world.app, token).get('/v1/me')).status).toBe(401);
  }

  for (const token of [secrets.author, secrets.tracker]) {
    expect((await world.stranger.post('/v1/sessions', { token })).status).toBe(401);
  }

  for (const token of [secrets.author, secrets.link]) {
    expect((await world.stranger.get(`/trackers/${token}`)).status).toBe(401);
  }
});

test('a token id under another user’s path revokes nothing', async () => {
  const { people, ids } = scene;
  const revoke = (user) => people.admin.delete(`/v1/users/${user.id}/tokens/${ids.tokens}`);

  expect((await revoke(people.peer)).status).toBe(404);
  expect((await revoke(people.author)).status).toBe(204);
});
