import { DAY_MS, HOUR_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { MAX_SUBSCRIPTIONS_PER_USER } from '@fieldproof/shared/messaging/web-push/subscriptions';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { clientOf, succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import { jwtVerify } from 'jose';
import { expect, test } from 'vitest';
import { startPushService } from './push-service.ts';

const PATH = '/v1/me/push-subscriptions';

/** Logs a visit without an order, and moves the clock on to its reminder. */
async function comeToReminder(world, rep, productsRequired = 'Tea, 500 g') {
  const store = await givenStore(world, { name: 'Lakeview Stores' });
  const followUp = { orderPlaced: false, nextVisitDate: '2027-03-03', productsRequired };

  await succeeded(rep.post('/v1/visits', visitTo(world, store, followUp)));
  await world.drain();
  world.clock.advance(DAY_MS);
}

/** A subscribed rep whose reminder is due, and not yet sent. */
async function givenDueReminder(productsRequired?: string) {
  const world = await startWorld();
  const service = await startPushService();
  const rep = await givenUser(world, 'rep');
  const saved = await succeeded(rep.post(PATH, service.subscription));

  await comeToReminder(world, rep, productsRequired);

  async function wait(ms: number) {
    world.clock.advance(ms);
    await world.drain();
  }

  return { world, service, rep, saved, wait };
}

test('a reminder goes by web push once, encrypted for the browser and signed with our key', async () => {
  const { world, service, rep, wait } = await givenDueReminder();

  await wait(0);
  await wait(DAY_MS);

  const [notification] = (await rep.get('/v1/notifications')).body.data;
  const { vapidPublicKey } = (await world.stranger.get('/v1/app-config')).body;
  const [{ payload, headers }] = service.webPushes;

  expect(service.webPushes).toHaveLength(1);
  expect(payload).toMatchObject({ notificationId: notification.id, text: notification.text });
  expect(payload.text).toContain('Lakeview Stores');

  const [, token, key] = /^vapid t=(.+), k=(.+)$/.exec(headers.authorization)!;
  const curve = { name: 'ECDSA', namedCurve: 'P-256' };
  const bytes = Buffer.from(vapidPublicKey, 'base64url');
  const publicKey = await crypto.subtle.importKey('raw', bytes, curve, false, ['verify']);

  expect(key).toBe(vapidPublicKey);
  expect((await jwtVerify(token, publicKey)).payload.aud).toBe(service.origin);
});

test('the longest reminder still fits in a web push', async () => {
  const { service, wait } = await givenDueReminder('茶'.repeat(2000));

  await wait(0);

  expect(service.webPushes[0].bytes).toBeLessThanOrEqual(4096);
  expect(service.webPushes[0].payload.text).toContain('茶茶茶');
});

test.each([404, 410])('a subscription that answers %i is dropped', async (status) => {
  const { service, rep, saved, wait } = await givenDueReminder();

  service.answer.status = status;
  await wait(0);
  await wait(DAY_MS);

  expect(service.webPushes).toHaveLength(1);
  expect((await rep.delete(`${PATH}/${saved.id}`)).status).toBe(404);
});

test('a busy push service is tried again when it asks, and not for ever', async () => {
  const { service, rep, saved, wait } = await givenDueReminder();

  Object.assign(service.answer, { status: 429, headers: { 'retry-after': '1800' } });
  await wait(0);
  await wait(29 * MINUTE_MS);
  expect(service.webPushes).toHaveLength(1);

  for (let round = 0; round < 5; round++) await wait(2 * HOUR_MS);

  expect(service.webPushes).toHaveLength(4);
  expect((await rep.delete(`${PATH}/${saved.id}`)).status).toBe(204);
});

test('a browser that changes hands gets no more of the first person’s reminders', async () => {
  const { world, service, rep, saved, wait } = await givenDueReminder();
  const next = await givenUser(world, 'rep');

  expect((await next.delete(`${PATH}/${saved.id}`)).status).toBe(404);
  await succeeded(next.post(PATH, service.subscription));
  await wait(0);

  expect((await rep.get('/v1/notifications')).body.data).toHaveLength(1);
  expect(service.webPushes).toEqual([]);
});

test('a person keeps only their newest subscriptions', async () => {
  const { world, service, rep, saved, wait } = await givenDueReminder();

  for (let number = 0; number < MAX_SUBSCRIPTIONS_PER_USER; number++) {
    world.clock.advance(1);
    await rep.post(PATH, { ...service.subscription, endpoint: `${service.origin}/new/${number}` });
  }
  await wait(0);

  expect(service.webPushes).toHaveLength(MAX_SUBSCRIPTIONS_PER_USER);
  expect((await rep.delete(`${PATH}/${saved.id}`)).status).toBe(404);
});

test('a private address is refused when saved, and again when sending', async () => {
  const lenient = await startWorld();
  const world = await startWorld({ env: { ...lenient.env, WEBHOOK_ALLOWED_CIDRS: '' } });
  const service = await startPushService();
  const rep = await givenUser(world, 'rep');

  const refused = await rep.post(PATH, service.subscription);

  expect([refused.status, refused.body.code]).toEqual([422, 'address_not_allowed']);

  await succeeded(clientOf(lenient.app, rep.token).post(PATH, service.subscription));
  await comeToReminder(world, rep);
  await world.drain();

  expect(service.webPushes).toEqual([]);
  expect(world.logs.find((line) => line.includes('web push failed'))).toContain(
    'WEBHOOK_ALLOWED_CIDRS',
  );
});

test('keys that no browser would give are refused by name', async () => {
  const { admin } = await startWorld();
  const { endpoint, keys } = (await startPushService()).subscription;
  const offCurve = Buffer.alloc(65, 4).toString('base64url');

  const refusedField = async (subscription) => (await admin.post(PATH, subscription)).body.field;

  expect(await refusedField({ endpoint, keys: { ...keys, p256dh: offCurve } })).toBe('keys.p256dh');
  expect(await refusedField({ endpoint, keys: { ...keys, auth: 'short' } })).toBe('keys.auth');
  expect(await refusedField({ endpoint: 'not a url', keys })).toBe('endpoint');
});
