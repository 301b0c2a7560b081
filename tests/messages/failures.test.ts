import { messages } from '@fieldproof/shared/base/db/schema/messages';
import { smsProviders } from '@fieldproof/shared/base/db/schema/providers';
import { HOUR_MS, MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { lookUpOpenSendsJob, sendMessageJob } from '@fieldproof/shared/messaging/messages/jobs';
import { createSender } from '@fieldproof/shared/workflows/sender';
import { deliver, givenMessage, lastCodeTo, messageOf, PHONE } from '@fieldproof/testkit/texts';
import { until } from '@fieldproof/testkit/until';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const quietWorld = (env = {}) => startWorld({ sendsReports: false, env });

async function drainAfter(world: World, ms: number) {
  world.clock.advance(ms);
  await world.drain();
}

test('a passing fault is retried later, with the same provider', async () => {
  const world = await quietWorld();
  world.sandbox.setFault('infobip', 'throttle', 1);
  const id = await givenMessage(world);

  await world.drain();
  expect(await messageOf(world, id)).toMatchObject({
    status: 'scheduled',
    error: { code: 'throttled' },
  });

  await drainAfter(world, 2000);
  expect(await messageOf(world, id)).toMatchObject({ status: 'sent', attempts: 2, error: null });
  expect(world.sandbox.texts).toMatchObject([{ api: 'infobip' }]);
});

test('an account fault fails over, and gives the provider a cool-down', async () => {
  const world = await quietWorld();
  world.sandbox.setFault('infobip', 'no-credit', 1);

  for (const pauseMs of [0, 0, MINUTE_MS]) {
    await givenMessage(world);
    await drainAfter(world, pauseMs);

    const [infobip] = (await world.admin.get('/v1/providers')).body.data;
    expect(infobip.restsUntil === null).toBe(pauseMs > 0);
  }

  expect(world.sandbox.texts.map(({ api }) => api)).toEqual([
    'vonage-messages',
    'vonage-messages',
    'infobip',
  ]);
});

test('a code fails over at once, even for a passing fault', async () => {
  const world = await quietWorld();
  world.sandbox.setFault('infobip', 'error');

  await world.admin.post('/v1/verifications', { to: PHONE });
  await world.drain();

  expect(world.sandbox.texts).toMatchObject([{ api: 'vonage-messages' }]);
});

test('a refusal under HTTP 200 is not "sent", and goes to no other provider', async () => {
  const world = await quietWorld();
  world.sandbox.setFault('infobip', 'reject');
  const id = await givenMessage(world);

  await drainAfter(world, HOUR_MS);

  expect(await messageOf(world, id)).toMatchObject({
    status: 'failed',
    attempts: 1,
    error: { code: 'invalid_number', providerCode: 'REJECTED_DESTINATION' },
  });
  expect(world.sandbox.texts).toEqual([]);
});

test('exhausted messages are listed, and can be retried singly, in Bull Board or together', async () => {
  const world = await quietWorld({ SMS_PROVIDERS: 'infobip' });
  const from = world.clock.now().toISOString();
  world.sandbox.setFault('infobip', 'error');
  const [one, two] = [await givenMessage(world), await givenMessage(world)];
  await givenMessage(world);

  for (let attempt = 0; attempt < 9; attempt += 1) await drainAfter(world, HOUR_MS);

  expect((await world.admin.get('/v1/messages?status=failed')).body.data).toMatchObject([
    { attempts: 8, error: { code: 'provider_error' } },
    { attempts: 8 },
    { attempts: 8 },
  ]);

  world.sandbox.setFault('infobip', null);
  world.clock.advance(100 * HOUR_MS);

  const board = world.deps.queues.byName.exhausted;
  await board.resume();

  const job = await until('the job to show', async () =>
    (await board.getFailed()).find(({ data }) => JSON.stringify(data).includes(two)),
  );
  expect((await messageOf(world, two)).status).toBe('failed');

  await world.admin.send('PUT', `/admin/queues/api/queues/exhausted/${job.id}/retry`);
  await until('the retry', async () => (await messageOf(world, two)).status !== 'failed');

  expect((await world.admin.post(`/v1/messages/${one}/retry`)).body.status).toBe('scheduled');
  expect((await world.admin.post(`/v1/messages/${one}/retry`)).status).toBe(409);
  expect((await world.admin.post('/v1/messages/retry', { from })).body).toEqual({ retried: 1 });

  await world.drain();
  expect(world.sandbox.texts).toHaveLength(3);
});

test("after a timeout it is unknown, until Infobip's log tells its outcome", async () => {
  const world = await quietWorld({ SMS_TIMEOUT_MS: '1500' });
  world.sandbox.setFault('infobip', 'hang', 1);
  const id = await givenMessage(world);

  await world.drain();
  expect((await messageOf(world, id)).status).toBe('unknown');

  await world.runJob(lookUpOpenSendsJob, {});
  expect(await messageOf(world, id)).toMatchObject({ status: 'delivered', error: null });
  expect(world.sandbox.texts).toHaveLength(1);
});

test('a lost answer from Vonage is made good by its delivery report', async () => {
  const world = await quietWorld({ SMS_PROVIDERS: 'vonage' });
  world.sandbox.setFault('vonage', 'reset', 1);
  const id = await givenMessage(world);

  await world.drain();
  expect((await messageOf(world, id)).status).toBe('unknown');

  const [text] = world.sandbox.texts;
  await deliver(world, await world.sandbox.reportOf(text!));

  expect(await messageOf(world, id)).toMatchObject({
    status: 'delivered',
    providerMessageId: text!.id,
  });
});

test('after a crash mid-send it is unknown, and only an admin sends it again', async () => {
  const world = await quietWorld();
  const id = await givenMessage(world);
  const [infobip] = world.deps.sms.providers;
  const dying = { ...infobip!, send: () => Promise.reject(new Error('killed')) };
  const deps = { ...world.deps, sms: { ...world.deps.sms, providers: [dying] } };

  await expect(createSender(deps)({ messageId: id, attempt: 1 })).rejects.toThrow('killed');
  await world.runJob(sendMessageJob, { messageId: id, attempt: 1 });
  world.clock.advance(MINUTE_MS);
  await world.runJob(lookUpOpenSendsJob, {});

  expect((await messageOf(world, id)).status).toBe('unknown');
  expect(world.sandbox.texts).toEqual([]);

  await world.admin.post(`/v1/messages/${id}/retry`);
  await world.drain();
  expect(world.sandbox.texts).toHaveLength(1);
});

test('a job that runs many times at once sends one text', async () => {
  const world = await quietWorld();
  const attempt = { messageId: await givenMessage(world), attempt: 1 };

  const senders = [createSender(world.deps), createSender(world.deps)];

  await Promise.all(Array.from({ length: 10 }, (_, index) => senders[index % 2]!(attempt)));

  expect(world.sandbox.texts).toHaveLength(1);
});

test('two processes book their slots from one rate', async () => {
  const world = await quietWorld({ INFOBIP_RATE_PER_SECOND: '20' });
  const other = await startWorld({ env: world.env });
  const startMs = Date.now();

  await Promise.all(
    [world, other].flatMap(({ deps }) =>
      Array.from({ length: 5 }, () => deps.sms.providers[0]!.pacer.waitForRoom(2)),
    ),
  );

  // Lower bounds only: a slow machine can make these later, never earlier.
  const [booked] = await world.deps.db.select().from(smsProviders);
  expect(booked!.nextSlotMs - startMs).toBeGreaterThanOrEqual(1000);
  expect(Date.now() - startMs).toBeGreaterThanOrEqual(850);
});

test('a code goes ahead of a backlog', async () => {
  const world = await quietWorld({ INFOBIP_RATE_PER_SECOND: '2' });
  for (let count = 0; count < 120; count += 1) await givenMessage(world, { to: '+447700900124' });
  await world.admin.post('/v1/verifications', { to: PHONE });

  const draining = world.drain();
  await until('the code', () => world.sandbox.textsTo(PHONE).length);
  expect(world.sandbox.texts.length).toBeLessThan(60);

  await world.deps.db.update(messages).set({ status: 'cancelled' });
  await draining;
});

test('no log line or job holds a credential, a code or a whole number', async () => {
  const world = await startWorld({ env: { INFOBIP_API_KEY: 'a-wrong-api-key' } });
  world.sandbox.setFault('vonage', 'reset', 1);

  await world.admin.post('/v1/verifications', { to: PHONE });
  await world.drain();
  await deliver(world, await world.sandbox.replyOf('vonage-sms', PHONE, 'HELP'));

  const jobs = await world.deps.queues.byName.codes.getJobs();
  const everything = JSON.stringify([world.logs, jobs.map((job) => job.data)]);
  const { apiKey, apiSecret } = world.sandbox.credentials.vonage;

  expect(everything).toContain('HTTP_401');
  expect(everything).not.toMatch(new RegExp(`\\b${lastCodeTo(world, PHONE)}\\b`));
  for (const secret of [
    'a-wrong-api-key',
    apiSecret,
    btoa(`${apiKey}:${apiSecret}`),
    PHONE.slice(3),
  ]) {
    expect(everything).not.toContain(secret);
  }
});
