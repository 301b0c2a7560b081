import { DAY_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { codesOf, givenStore, givenUser, type Store, visitTo } from '@fieldproof/testkit/builders';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

async function textLink(world: World, store: Store) {
  const answer = await world.admin.post(`/v1/retailers/${store.id}/authenticator/link`);
  await world.drain();

  const [path = ''] =
    /\/enrol\/\w+/.exec(world.sandbox.textsTo(store.phone!).at(-1)?.text ?? '') ?? [];

  return { answer, path };
}

test('a store enrols itself through a texted link that works once, and no employee can read', async () => {
  const world = await startWorld();
  const store = await givenStore(world, { name: '<img src=x> Shop' });
  const { answer, path } = await textLink(world, store);

  const preview = await world.stranger.get(path);
  expect([answer.status, preview.status]).toEqual([202, 200]);
  expect(preview.text).not.toMatch(/<img|otpauth/);

  const form = { 'content-type': 'application/x-www-form-urlencoded' };
  const pages = await Promise.all([1, 2, 3].map(() => world.stranger.post(path, '', form)));
  expect(pages.map(({ status }) => status).sort()).toEqual([200, 404, 404]);

  const uri = /href="(otpauth[^"]+)/
    .exec(pages.map(({ text }) => text).join())![1]!
    .replaceAll('&#38;', '&');
  const rep = await givenUser(world, 'rep');
  world.clock.advance(MINUTE_MS);

  expect((await rep.post('/v1/visits', visitTo(world, store))).body.code).toBe('code_invalid');
  expect(
    (await rep.post('/v1/visits', visitTo(world, { ...store, codeAt: codesOf(uri) }))).status,
  ).toBe(201);

  const history = await world.admin.get(`/v1/retailers/${store.id}/history`);
  const message = await world.admin.get(`/v1/messages/${answer.body.messageId}`);

  expect(history.body.data[0]).toMatchObject({
    field: 'authenticator',
    source: 'link',
    changedBy: null,
  });
  expect([answer.text, message.text, history.text, ...world.logs].join()).not.toContain(
    path.slice(-32),
  );
});

test('a link dies with a newer link, a new phone, another enrolment, or a day', async () => {
  const world = await startWorld();
  const store = await givenStore(world);
  const url = `/v1/retailers/${store.id}`;

  for (const end of [
    () => textLink(world, store),
    () => world.admin.post(`${url}/authenticator`),
    async () => world.clock.advance(DAY_MS),
    () => world.admin.patch(url, { phone: '+442079460958' }),
  ]) {
    world.clock.advance(5 * MINUTE_MS);
    const { path } = await textLink(world, store);
    world.clock.advance(5 * MINUTE_MS);
    expect((await world.stranger.get(path)).status).toBe(200);

    await end();
    expect((await world.stranger.post(path)).status).toBe(404);
  }
});

test('a link needs a phone, and is not sent twice in a row', async () => {
  const world = await startWorld();
  const [store, phoneless] = [await givenStore(world), await givenStore(world, { phone: null })];
  const send = async ({ id }: Store) =>
    (await world.admin.post(`/v1/retailers/${id}/authenticator/link`)).body.code;

  expect([await send(store), await send(store), await send(phoneless)]).toEqual([
    undefined,
    'too_many_links',
    'phone_required',
  ]);
});
