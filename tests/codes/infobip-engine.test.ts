import { createSender } from '@fieldproof/shared/workflows/sender';
import { givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { deliver, lastCodeTo, messageOf, PHONE } from '@fieldproof/testkit/texts';
import { until } from '@fieldproof/testkit/until';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const env = { OTP_ENGINE: 'infobip' };

async function textCode(world: World, to: string) {
  const { id, messageId } = (await world.admin.post('/v1/verifications', { to })).body;
  await createSender(world.deps)({ messageId, attempt: 1 });

  return { id, messageId };
}

test('the application and template are made once, with our limits, and follow them', async () => {
  const world = await startWorld({ env });
  const other = await startWorld({ env: world.env });

  await Promise.all(
    [world, other, world, other].map((each, index) => textCode(each, `+44770090020${index}`)),
  );
  await textCode(await startWorld({ env: world.env }), PHONE);

  expect(world.sandbox.texts).toHaveLength(5);
  expect(world.sandbox.twoFactorApplications).toMatchObject([
    {
      configuration: { pinAttempts: 5, pinTimeToLive: '5m', sendPinPerPhoneNumberLimit: '10/1d' },
      templates: [{ pinLength: 6, senderId: 'Fieldproof' }],
    },
  ]);

  await world.admin.patch('/v1/settings', { codeTtlSeconds: 90 });
  await textCode(world, '+447700900124');

  expect(world.sandbox.twoFactorApplications).toMatchObject([
    { configuration: { pinTimeToLive: '90s' }, templates: [{}] },
  ]);
});

test("Infobip's report finds the message", async () => {
  const world = await startWorld({ env });
  const { messageId } = await textCode(world, PHONE);

  await until('delivery', async () => (await messageOf(world, messageId)).status === 'delivered');

  expect((await messageOf(world, messageId)).providerMessageId).toBe(world.sandbox.texts[0]!.id);
});

test('there is no failover', async () => {
  const world = await startWorld({ env: { ...env, INFOBIP_API_KEY: 'wrong' } });
  const { messageId } = await textCode(world, PHONE);
  await world.drain();

  expect(await messageOf(world, messageId)).toMatchObject({
    status: 'failed',
    error: { code: 'account_fault' },
  });
  expect(world.sandbox.texts).toEqual([]);
});

test('a check that Infobip fails to answer costs no guess', async () => {
  const world = await startWorld({ env });
  const { id } = await textCode(world, PHONE);
  const check = () =>
    world.admin.post(`/v1/verifications/${id}/check`, { code: lastCodeTo(world, PHONE) });

  world.sandbox.setFault('infobip', 'error', 1);

  expect((await check()).body).toMatchObject({ status: 503, code: 'provider_unavailable' });
  expect((await check()).body).toEqual({ result: 'valid', attemptsRemaining: 5 });
});

test('a store code proves a visit only after its online check', async () => {
  const world = await startWorld({ env });
  const rep = await givenUser(world, 'rep');
  const store = await givenStore(world, { phone: PHONE });
  const { id } = (await rep.post('/v1/verifications', { retailerId: store.id })).body;
  await world.drain();

  const code = lastCodeTo(world, PHONE);
  const visit = visitTo(world, store, { proof: { type: 'sms', verificationId: id, code } });
  const check = () => rep.post(`/v1/verifications/${id}/check`, { code });

  expect((await rep.post('/v1/visits', visit)).body.code).toBe('code_required');
  expect((await check()).body.result).toBe('valid');
  expect((await rep.post('/v1/visits', visit)).status).toBe(201);
  expect((await check()).body.result).toBe('used');
});

test('a PIN is read out by a call, whether first or after a text', async () => {
  const world = await startWorld({ env: { ...env, CODE_CHANNELS: 'sms,voice' } });

  async function ask(to: string, channel: string) {
    const { id } = (await world.admin.post('/v1/verifications', { to, channel })).body;
    await world.drain();

    return id;
  }

  for (const [to, channels] of [
    [PHONE, ['voice']],
    ['+447700900124', ['sms', 'voice']],
  ] as const) {
    let id = '';
    for (const channel of channels) id = await ask(to, channel);

    const code = lastCodeTo(world, to);

    expect(world.sandbox.textsTo(to).map(({ channel }) => channel)).toEqual(channels);
    expect(world.sandbox.textsTo(to)[0]!.text).toContain(code);
    expect((await world.admin.post(`/v1/verifications/${id}/check`, { code })).body.result).toBe(
      'valid',
    );
  }
});

test('a PIN whose text fails is read out by a call', async () => {
  const world = await startWorld({
    sendsReports: false,
    env: { ...env, CODE_CHANNELS: 'sms,voice' },
  });
  await textCode(world, PHONE);

  await deliver(world, await world.sandbox.reportOf(world.sandbox.texts[0]!, 'failed'));
  await world.drain();

  expect(world.sandbox.texts).toMatchObject([{ channel: 'sms' }, { channel: 'voice' }]);
});

test('a PIN is called from our number, in English where the 2FA API lacks the language', async () => {
  const world = await startWorld({
    env: { ...env, CODE_CHANNELS: 'sms,voice', INFOBIP_VOICE_FROM: '+442079460000' },
  });
  const asks = [
    ['hi', 'sms'],
    ['id', 'voice'],
    ['es-MX', 'voice'],
  ];

  for (const [index, [language, channel]] of asks.entries()) {
    await world.admin.patch('/v1/settings', { language });
    await world.admin.post('/v1/verifications', { to: `+44770090040${index}`, channel });
    await world.drain();
  }

  expect(world.sandbox.texts).toMatchObject([
    { channel: 'sms', text: expect.stringContaining('कोड') },
    { from: '442079460000', language: 'en', text: expect.stringContaining('Your code') },
    { from: '442079460000', language: 'es', text: expect.stringContaining('Su código') },
  ]);
});
