import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import type { ShopKey } from '@fieldproof/shared/contracts/enrolment';
import { createSignInLink } from '@fieldproof/shared/org/sessions/sessions';
import { codeAt, stepAt } from '@fieldproof/shared/proof/codes/authenticator';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { openWorld, type World } from '@fieldproof/testkit/world';
import { afterAll, beforeAll, expect, test } from 'vitest';

const retryKey = 'a-random-retry-key';
const cleanup = new AsyncDisposableStack();
let world: World;

beforeAll(async () => void (world = await openWorld(cleanup)));
afterAll(() => cleanup.disposeAsync());

async function givenShownLink(fields: object = { phone: null }) {
  const [rep, store] = [await givenUser(world, 'rep'), await givenStore(world, fields)];
  const url = `/v1/retailers/${store.id}/authenticator`;
  await world.admin.delete(url);

  const show = () => rep.post(`${url}/shown-link`);
  const path = new URL((await succeeded(show())).url).pathname;
  const take = (body = {}, headers = {}) =>
    world.stranger.post(`${path}/key`, { retryKey, ...body }, headers);

  async function visitWith({ secret }: ShopKey, extra = {}): Promise<string> {
    world.clock.advance(30 * MINUTE_MS);

    const shop = {
      ...store,
      codeAt: (at: Date) => codeAt(Buffer.from(secret, 'base64'), stepAt(at)),
    };
    const { id } = await succeeded(rep.post('/v1/visits', visitTo(world, shop, extra)));
    await world.drain();

    return id;
  }

  return { rep, store, url, path, show, take, visitWith };
}

const isFlagged = async (id: string) =>
  (await world.admin.get(`/v1/visits/${id}`)).body.flags.includes('self_enrolled');

test('a store with no phone enrols by a rep’s link, and the store and the evidence say how', async () => {
  const { rep, url, show, take, visitWith } = await givenShownLink();
  const visitId = await visitWith((await take({ deviceId: 'the-shop' })).body, {
    deviceId: 'the-rep',
  });
  const enrolment = { method: 'rep', keptIn: 'page', onStaffDevice: false };

  expect(await isFlagged(visitId)).toBe(false);
  expect((await world.admin.get(url)).body).toMatchObject({ enrolment, handedByName: rep.name });
  expect((await show()).body.code).toBe('already_enrolled');

  const { text } = await world.admin.get('/v1/evidence/export');
  const record = text.split('\n').find((line) => line.includes(visitId));

  expect(JSON.parse(record!).facts.proof.enrolment).toEqual(enrolment);
});

test('only the page that spent a link gets its key again, and not for long', async () => {
  const { take } = await givenShownLink();
  const [first, second] = await Promise.all([take(), take()]);

  expect([first.status, second.body]).toEqual([200, first.body]);
  expect((await take({ retryKey: 'somebody-elses-key' })).status).toBe(404);

  world.clock.advance(10 * MINUTE_MS);
  expect((await take()).status).toBe(404);
});

test('a shown link dies after 15 minutes or with an enrolment, and leaves a texted one alive', async () => {
  const late = await givenShownLink();
  world.clock.advance(15 * MINUTE_MS);
  expect((await late.take()).status).toBe(404);

  const { store, url, show } = await givenShownLink({});
  await succeeded(world.admin.post(`${url}/link`));
  await world.drain();

  const [texted] = /\/enrol\/\w+/.exec(world.sandbox.textsTo(store.phone!).at(-1)!.text)!;
  const shown = new URL((await show()).body.url).pathname;

  expect((await world.stranger.post(texted)).status).toBe(200);
  expect((await world.stranger.post(shown)).status).toBe(404);
  expect((await world.admin.get(url)).body.enrolment).toMatchObject({
    method: 'text',
    keptIn: 'app',
  });
});

test.each([
  ['is signed in', {}, { cookie: 'fieldproof_session=any' }],
  ['has signed out', { hadStaff: true }, {}],
])('a link opened on a browser that %s is self-enrolment', async (_name, body, headers) => {
  const { take, visitWith } = await givenShownLink();

  expect(await isFlagged(await visitWith((await take(body, headers)).body))).toBe(true);
});

test('a device that later logs a visit puts the earlier ones in doubt too', async () => {
  const { take, visitWith } = await givenShownLink();
  const key = (await take({ deviceId: 'spare-phone' })).body;
  const earlier = await visitWith(key);
  expect(await isFlagged(earlier)).toBe(false);

  const later = await visitWith(key, { deviceId: 'spare-phone' });
  expect([await isFlagged(earlier), await isFlagged(later)]).toEqual([true, true]);
});

test('so does one on which somebody later signs in', async () => {
  const { rep, take, visitWith } = await givenShownLink();
  const { body, headers } = await take();
  const earlier = await visitWith(body);

  const token = (await createSignInLink(world.deps, rep.id)).url.split('#')[1];
  const [cookie] = String(headers['set-cookie']).split(';');
  await succeeded(world.stranger.post('/v1/sessions', { token }, { cookie }));
  await world.drain();

  expect(await isFlagged(earlier)).toBe(true);
});
