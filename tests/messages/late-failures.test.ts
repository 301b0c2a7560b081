// Sends that a provider accepts, and that go wrong afterwards.
import { MINUTE_MS } from '@fieldproof/shared/base/kernel/clock';
import { lookUpOpenSendsJob } from '@fieldproof/shared/messaging/messages/jobs';
import { deliver, givenMessage, messageOf } from '@fieldproof/testkit/texts';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const quietWorld = (env = {}) => startWorld({ sendsReports: false, env });
const last = (world: World) => world.sandbox.texts.at(-1)!;
const british = (index: number) => `+44740012345${index}`;

async function givenSent(world: World) {
  const id = await givenMessage(world);
  await world.drain();

  return id;
}

/** Gives the API that took it. */
async function sendCode(world: World, to: string) {
  await world.admin.post('/v1/verifications', { to });
  await world.drain();

  return last(world).api;
}

async function reportByInfobip(world: World, result: object) {
  const body = JSON.stringify({ results: [{ messageId: last(world).id, ...result }] });

  await deliver(world, { ...(await world.sandbox.reportOf(last(world))), body });
}

test.each([
  ['infobip,vonage', 'messages', ['infobip', 'vonage-messages', 'vonage-messages']],
  ['vonage,infobip', 'messages', ['vonage-messages', 'infobip', 'infobip']],
  ['vonage,infobip', 'sms', ['vonage-sms', 'infobip', 'infobip']],
])(
  '%s (%s): a late refusal fails over, and rests the provider',
  async (SMS_PROVIDERS, VONAGE_API, apis) => {
    const world = await quietWorld({ SMS_PROVIDERS, VONAGE_API });
    const id = await givenSent(world);
    const refusal = await world.sandbox.reportOf(last(world), 'no-credit');

    await Promise.all([deliver(world, refusal), deliver(world, refusal)]);
    await world.drain();
    await deliver(world, refusal);
    await givenSent(world);

    const { status, history } = await messageOf(world, id);

    expect(world.sandbox.texts.map(({ api }) => api)).toEqual(apis);
    expect(status).toBe('sent');
    expect(history.map((entry) => entry.status)).not.toContain('failed');
  },
);

test("a late refusal that only Infobip's log tells of fails over too", async () => {
  const world = await quietWorld();
  world.sandbox.setFault('infobip', 'reset');
  await sendCode(world, british(0));
  last(world).fate = 'no-credit';

  world.clock.advance(MINUTE_MS + 1000);
  await world.runJob(lookUpOpenSendsJob, {});
  await world.drain();

  expect(world.sandbox.textsTo(british(0))).toMatchObject([{ api: 'vonage-messages' }]);
});

test("Infobip's half-truths stay open to a later report", async () => {
  const world = await quietWorld();

  for (const [status, expected] of [
    [{ groupId: 3, id: 2, name: 'DELIVERED_TO_OPERATOR' }, 'sent'],
    [{ groupId: 4, id: 29, name: 'EXPIRED_DLR_UNKNOWN' }, 'unknown'],
  ] as const) {
    const id = await givenSent(world);

    await reportByInfobip(world, { status });
    expect((await messageOf(world, id)).status).toBe(expected);

    await deliver(world, await world.sandbox.reportOf(last(world), 'delivered'));
    expect((await messageOf(world, id)).status).toBe('delivered');
  }

  expect(world.sandbox.texts).toHaveLength(2);
});

test.each([4126, 4131])(
  'DLT error %i is a named fault of the set-up, open to bulk retry',
  async (errorId) => {
    const world = await quietWorld({ SMS_PROVIDERS: 'infobip' });
    const from = world.clock.now().toISOString();
    const id = await givenSent(world);

    for (let round = 0; round < 9 && (await messageOf(world, id)).status !== 'failed'; round += 1) {
      await reportByInfobip(world, {
        status: { groupId: 2, id: 9 },
        error: { id: errorId, name: 'EC_DLT', description: 'No template for 447700900123' },
      });
      world.clock.advance(60 * MINUTE_MS);
      await world.drain();
    }

    const { status, error } = await messageOf(world, id);

    expect(status).toBe('failed');
    expect(error).toMatchObject({
      providerCode: 'EC_DLT',
      providerReason: expect.stringMatching(/^No template for \D+$/),
    });
    expect(error!.code).not.toBe('undeliverable');
    expect((await world.admin.post('/v1/messages/retry', { from })).body).toEqual({ retried: 1 });
  },
);

test('a provider whose codes fail at three phones goes last in that country for a while', async () => {
  const world = await quietWorld();

  for (const index of [0, 0, 0, 1, 2]) {
    world.clock.advance(31_000);
    expect(await sendCode(world, british(index))).toBe('infobip');
    await deliver(world, await world.sandbox.reportOf(last(world), 'failed'));
    await world.runJob(lookUpOpenSendsJob, {});
  }

  expect(await sendCode(world, british(3))).toBe('vonage-messages');
  expect(await sendCode(world, '+919876543210')).toBe('infobip');

  world.clock.advance(16 * MINUTE_MS);
  await world.runJob(lookUpOpenSendsJob, {});
  expect(await sendCode(world, british(4))).toBe('infobip');
});

test('so does one whose codes stay unreported, and they are not sent again', async () => {
  const world = await quietWorld({ SMS_PROVIDERS: 'vonage,infobip' });
  for (const index of [0, 1, 2]) await sendCode(world, british(index));

  world.clock.advance(MINUTE_MS + 1000);
  await world.runJob(lookUpOpenSendsJob, {});

  expect(await sendCode(world, british(3))).toBe('infobip');
  expect(world.sandbox.texts).toHaveLength(4);
});
