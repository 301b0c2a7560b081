import { vonageApplicationEnvironment } from '@fieldproof/sandbox/environment';
import type { Fate } from '@fieldproof/sandbox/network';
import { DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenUser } from '@fieldproof/testkit/builders';
import { deliver, givenMessage } from '@fieldproof/testkit/texts';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const PATH = '/v1/reports/messages';

const costWorld = () =>
  startWorld({ sendsReports: false, env: { CODE_CHANNELS: 'sms,whatsapp,voice' } });
const today = (world: World) => world.clock.now().toISOString().slice(0, 10);

/** Sends a code, and reports each fate on its latest send. */
async function sendCode(world: World, to: string, channel: string, ...fates: Fate[]) {
  await world.admin.post('/v1/verifications', { to, channel });
  await world.drain();

  for (const fate of fates) {
    await deliver(world, await world.sandbox.reportOf(world.sandbox.texts.at(-1)!, fate));
    await world.drain();
  }
}

test('messages and their prices are counted by day, channel, provider and country', async () => {
  const world = await costWorld();
  const date = today(world);

  await sendCode(world, '+447400123451', 'sms', 'delivered', 'delivered');
  await sendCode(world, '+447400123452', 'sms', 'delivered');
  await sendCode(world, '+447400123453', 'voice', 'delivered');
  await sendCode(world, '+447400123454', 'voice', 'failed');
  await sendCode(world, '+919876543210', 'whatsapp', 'delivered');
  world.clock.advance(DAY_MS);
  await sendCode(world, '+447400123455', 'sms', 'delivered');

  const support = await givenUser(world, 'support');
  const rep = await givenUser(world, 'rep');
  const query = `from=${date}&to=${date}`;
  const shared = { date, provider: 'infobip', currency: 'EUR' };

  expect((await support.get(`${PATH}?${query}`)).body.data).toMatchObject([
    {
      ...shared,
      channel: 'sms',
      country: 'GB',
      messages: 2,
      delivered: 2,
      failed: 0,
      deliveryRate: 1,
      priced: 2,
      price: 0.08,
    },
    {
      ...shared,
      channel: 'voice',
      country: 'GB',
      messages: 2,
      delivered: 1,
      failed: 1,
      deliveryRate: 0.5,
      price: 0.06,
    },
    { ...shared, channel: 'whatsapp', country: 'IN', messages: 1, price: 0.02 },
  ]);
  expect((await support.get(`${PATH}?${query}&format=csv`)).text).toContain(
    `${date},sms,infobip,GB`,
  );
  expect((await rep.get(`${PATH}?${query}`)).status).toBe(403);
});

test('a text that failed and was paid for still counts, after the code moved on', async () => {
  const world = await costWorld();
  await sendCode(world, '+447400123451', 'sms', 'failed', 'delivered');

  expect(
    (await world.admin.get(`${PATH}?from=${today(world)}&to=${today(world)}`)).body.data,
  ).toMatchObject([
    { channel: 'sms', messages: 1, failed: 1, price: 0.04 },
    { channel: 'whatsapp', messages: 1, delivered: 1, price: 0.02 },
  ]);
});

test('so does one that an admin sent again', async () => {
  const world = await costWorld();
  const id = await givenMessage(world);

  for (const fate of ['failed', 'delivered'] as const) {
    await world.drain();
    await deliver(world, await world.sandbox.reportOf(world.sandbox.texts.at(-1)!, fate));
    await world.admin.post(`/v1/messages/${id}/retry`);
  }

  expect(
    (await world.admin.get(`${PATH}?from=${today(world)}&to=${today(world)}`)).body.data,
  ).toMatchObject([{ messages: 2, delivered: 1, failed: 1, price: 0.08 }]);
});

test('a call that failed is priced even when its price comes after the code moved on', async () => {
  const world = await startWorld({
    sendsReports: false,
    env: { ...vonageApplicationEnvironment(), SMS_PROVIDERS: 'vonage', CODE_CHANNELS: 'voice,sms' },
  });
  await sendCode(world, '+447400123451', 'voice', 'failed');
  await deliver(world, await world.sandbox.reportOf(world.sandbox.texts[0]!, 'delivered'));

  expect(
    (await world.admin.get(`${PATH}?from=${today(world)}&to=${today(world)}`)).body.data,
  ).toMatchObject([
    { channel: 'sms', messages: 1, delivered: 0 },
    { channel: 'voice', messages: 1, failed: 1, price: 0.06 },
  ]);
});
