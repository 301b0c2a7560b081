import { vonageApplicationEnvironment } from '@fieldproof/sandbox/environment';
import type { ReceivedText } from '@fieldproof/sandbox/network';
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { deliver, givenMessage, lastCodeTo, messageOf, PHONE } from '@fieldproof/testkit/texts';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { describe, expect, test } from 'vitest';

const LANDLINE = '+442079460123';

function channelWorld(env = {}) {
  return startWorld({
    sendsReports: false,
    env: { ...vonageApplicationEnvironment(), CODE_CHANNELS: 'sms,whatsapp,voice', ...env },
  });
}

const last = (world: World) => world.sandbox.texts.at(-1)!;
const channelsTo = (world: World, phone: string) =>
  world.sandbox.texts.filter(({ to }) => to === phone).map(({ channel }) => channel);
const digitsOf = ({ text }: ReceivedText) => text.replace(/\D/g, '');

async function sendCode(world: World, body: object) {
  const answer = await world.admin.post('/v1/verifications', body);
  expect(answer.status).toBe(202);
  await world.drain();

  return answer.body as { id: string; messageId: string };
}

async function report(world: World, fate: ReceivedText['fate'], text = last(world)) {
  expect((await deliver(world, await world.sandbox.reportOf(text, fate))).status).toBe(200);
  await world.drain();
}

describe.each(['infobip', 'vonage'])('%s', (SMS_PROVIDERS) => {
  test('one code goes from channel to channel until it arrives, and proves a visit', async () => {
    const world = await channelWorld({ SMS_PROVIDERS });
    const rep = await givenUser(world, 'rep');
    const store = await givenStore(world, { phone: PHONE });
    const { id, messageId } = (await rep.post('/v1/verifications', { retailerId: store.id })).body;
    await world.drain();
    const code = lastCodeTo(world, PHONE);

    await report(world, 'failed');
    await report(world, 'failed', world.sandbox.texts[0]);
    await report(world, 'failed');
    await report(world, 'delivered');

    const [, whatsApp, call] = world.sandbox.texts;
    const message = await messageOf(world, messageId);

    expect(channelsTo(world, PHONE)).toEqual(['sms', 'whatsapp', 'voice']);
    expect([digitsOf(whatsApp!), digitsOf(call!)]).toEqual([code, code + code]);
    expect(message).toMatchObject({
      status: 'delivered',
      channel: 'voice',
      attempts: 3,
      error: null,
    });
    expect(message.history.map(({ status }) => status)).not.toContain('failed');

    const proof = { type: 'sms', verificationId: id, code } as const;
    const visit = await rep.post('/v1/visits', visitTo(world, store, { proof }));

    expect((await world.admin.get(`/v1/visits/${visit.body.id}`)).body.proof.channel).toBe('voice');
  });

  test('a landline gets a call, and nothing else when that fails', async () => {
    const world = await channelWorld({ SMS_PROVIDERS });
    const { messageId } = await sendCode(world, { to: LANDLINE });
    await report(world, 'failed');

    expect(channelsTo(world, LANDLINE)).toEqual(['voice']);
    expect(await messageOf(world, messageId)).toMatchObject({ status: 'failed', channel: 'voice' });
  });
});

test('a number that is refused at once moves the code to the next channel', async () => {
  const world = await channelWorld();
  world.sandbox.setFault('infobip', 'reject', 1);
  await sendCode(world, { to: PHONE, channel: 'whatsapp' });

  expect(channelsTo(world, PHONE)).toEqual(['voice']);
});

test.each(['sms', 'whatsapp', 'voice'])(
  'after a late refusal, the other provider sends the code by %s',
  async (channel) => {
    const world = await channelWorld();
    const { messageId } = await sendCode(world, { to: PHONE, channel });
    const refused = last(world);
    await Promise.all([1, 2, 3].map(() => report(world, 'no-credit', refused)));

    expect(world.sandbox.texts).toMatchObject([
      { api: 'infobip', channel },
      { api: 'vonage-messages', channel },
    ]);
    expect(await messageOf(world, messageId)).toMatchObject({ status: 'sent', provider: 'vonage' });
  },
);

test('when every provider refuses late on every channel, the code ends as failed', async () => {
  const world = await channelWorld();
  const { messageId } = await sendCode(world, { to: PHONE });

  for (let round = 0; round < 8; round += 1) await report(world, 'no-credit');

  expect(world.sandbox.texts.length).toBeLessThanOrEqual(6);
  expect(await messageOf(world, messageId)).toMatchObject({
    status: 'failed',
    error: { code: 'account_fault' },
  });
});

test('nothing is sent again in doubt, after an opt-out, or when no longer wanted', async () => {
  const world = await channelWorld();
  const phones = [1, 2, 3, 4, 5].map((digit) => `+44770090030${digit}`);
  const [doubted, blocked, stopped, used, expired] = phones as [
    string,
    string,
    string,
    string,
    string,
  ];

  async function reportStatus(status: object) {
    const body = JSON.stringify({ results: [{ messageId: last(world).id, status }] });

    await deliver(world, { ...(await world.sandbox.reportOf(last(world))), body });
    await world.drain();
  }

  await sendCode(world, { to: doubted });
  await reportStatus({ groupId: 4, id: 29, name: 'EXPIRED_DLR_UNKNOWN' });

  await sendCode(world, { to: blocked });
  await reportStatus({ groupId: 5, id: 10, name: 'REJECTED_DND' });

  await sendCode(world, { to: stopped });
  await world.admin.post('/v1/opt-outs', { phone: stopped });
  await report(world, 'failed');

  const { id } = await sendCode(world, { to: used });
  await world.admin.post(`/v1/verifications/${id}/check`, { code: lastCodeTo(world, used) });
  await report(world, 'failed');

  await sendCode(world, { to: expired });
  world.clock.advance(5 * MINUTE_MS);
  await report(world, 'failed');

  await givenMessage(world);
  await world.drain();
  await report(world, 'failed');

  expect(world.sandbox.texts.map(({ to }) => to)).toEqual([...phones, PHONE]);
});

test('another channel may be asked for at once, for the same code and within the caps', async () => {
  const world = await channelWorld({ CODE_CHANNELS: 'sms,voice' });
  const rep = await givenUser(world, 'rep');
  const store = await givenStore(world, { phone: PHONE });

  async function ask(channel: string) {
    const answer = await rep.post('/v1/verifications', { retailerId: store.id, channel });
    await world.drain();

    return answer;
  }

  expect((await ask('whatsapp')).body).toMatchObject({ status: 422, code: 'channel_unavailable' });

  const first = await ask('sms');
  const code = lastCodeTo(world, PHONE);

  expect((await ask('voice')).body.id).toBe(first.body.id);
  await ask('voice');

  expect(channelsTo(world, PHONE)).toEqual(['sms', 'voice']);
  expect(digitsOf(last(world))).toBe(code + code);

  for (let round = 0; round < 4; round += 1) {
    await ask('sms');
    await ask('voice');
  }

  expect(world.sandbox.texts.length).toBeLessThanOrEqual(5);
});

test("a call's event needs Vonage's signature, and neither ringing nor ending is delivery", async () => {
  const world = await channelWorld({ SMS_PROVIDERS: 'vonage' });
  const { messageId } = await sendCode(world, { to: LANDLINE });
  const event = await world.sandbox.reportOf(last(world));

  expect((await deliver(world, { ...event, body: `${event.body} ` })).status).toBe(401);
  await report(world, 'pending');
  expect((await messageOf(world, messageId)).status).toBe('sent');

  // Vonage may call an unanswered call `completed` too.
  await report(world, 'failed');
  await deliver(world, event);
  expect((await messageOf(world, messageId)).status).toBe('failed');
});

test("Infobip's report that a WhatsApp was seen counts as delivery", async () => {
  const world = await channelWorld();
  const { messageId } = await sendCode(world, { to: PHONE, channel: 'whatsapp' });
  const results = [{ messageId: last(world).id, seenAt: '2026-03-02T09:15:00.123+0000' }];

  await deliver(world, {
    ...(await world.sandbox.reportOf(last(world))),
    body: JSON.stringify({ results }),
  });

  expect((await messageOf(world, messageId)).status).toBe('delivered');
});
