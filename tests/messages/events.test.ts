import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { deliver, givenMessage } from '@fieldproof/testkit/texts';
import { ADMIN_TOKEN, startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

function follow(world: World, id: string, headers = {}) {
  return fetch(`${world.url}/v1/messages/${id}/events`, {
    headers: { authorization: `Bearer ${ADMIN_TOKEN}`, ...headers },
  });
}

async function eventsOf(response: Response) {
  const events = (await response.text()).matchAll(/^id: (\d+)\ndata: (.+)$/gm);

  return [...events].map(([, id, data]) => ({ id, data: JSON.parse(data!) }));
}

test('a rep follows their store code, whichever process takes the report', async () => {
  const world = await startWorld({ sendsReports: false });
  const other = await startWorld({ env: world.env });
  const [rep, colleague] = [await givenUser(world, 'rep'), await givenUser(world, 'rep')];
  const store = await givenStore(world);
  const { messageId } = (await rep.post('/v1/verifications', { retailerId: store.id })).body;

  const stream = await follow(world, messageId, { authorization: `Bearer ${rep.token}` });
  await world.drain();
  await deliver(other, await world.sandbox.reportOf(world.sandbox.texts[0]!, 'failed'));
  const events = await eventsOf(stream);

  expect(stream.headers.get('content-type')).toBe('text/event-stream');
  expect(events.map(({ data }) => data.status)).toEqual(['scheduled', 'sending', 'sent', 'failed']);
  expect(events.at(-1)!.data.error.detail).toContain('authenticator');
  expect(events.at(-1)!.data.text).toMatch(/^\*{6} is the code/);
  expect((await colleague.get(`/v1/messages/${messageId}/events`)).status).toBe(404);
});

test('a stream gives no more events once its user is deactivated', async () => {
  const world = await startWorld();
  const support = await givenUser(world, 'support');
  const id = await givenMessage(world);
  const stream = await follow(world, id, { authorization: `Bearer ${support.token}` });

  await world.admin.patch(`/v1/users/${support.id}`, { active: false });
  await world.admin.delete(`/v1/messages/${id}`);

  expect(stream.status).toBe(200);
  expect(await stream.text()).not.toContain('cancelled');
});

test('a client that reconnects gets what it missed, and then is told to stop', async () => {
  const world = await startWorld({ sendsReports: false });
  const id = await givenMessage(world);
  await world.drain();
  await deliver(world, await world.sandbox.reportOf(world.sandbox.texts[0]!));

  const idsAfter = async (seen: string) =>
    (await eventsOf(await follow(world, id, { 'last-event-id': seen }))).map((event) => event.id);

  expect(await idsAfter('2')).toEqual(['3', '4']);
  expect(await idsAfter('nonsense')).toEqual(['4']);
  expect((await follow(world, id, { 'last-event-id': '4' })).status).toBe(204);
});

test('open streams are limited, and end when the API stops', async () => {
  const world = await startWorld();
  const id = await givenMessage(world);
  const streams = await Promise.all(Array.from({ length: 20 }, () => follow(world, id)));

  expect(await (await follow(world, id)).json()).toMatchObject({
    status: 429,
    code: 'too_many_streams',
  });

  await world.app.close();

  for (const stream of streams) expect(await eventsOf(stream)).toHaveLength(1);
});
