import { createHmac, randomUUID } from 'node:crypto';
import type { Fate } from '@fieldproof/sandbox/network';
import type { OutgoingSms } from '@fieldproof/shared/messaging/providers/provider';
import { createSender } from '@fieldproof/shared/workflows/sender';
import { deliver, givenMessage, messageOf } from '@fieldproof/testkit/texts';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { sql } from 'drizzle-orm';
import { array, assert, asyncProperty, constantFrom } from 'fast-check';
import { describe, expect, test } from 'vitest';

const REPORTS = '/webhooks/infobip/reports';

const quietWorld = (env = {}) => startWorld({ sendsReports: false, env });

function postSigned(world: World, results: unknown[]) {
  const body = JSON.stringify({ results });
  const hmac = createHmac('sha256', world.sandbox.credentials.infobip.webhookSecret).update(body);

  return world.stranger.post(REPORTS, body, { 'x-infobip-signature': hmac.digest('hex') });
}

async function givenSent(world: World) {
  const id = await givenMessage(world);
  await createSender(world.deps)({ messageId: id, attempt: 1 });

  return { id, text: world.sandbox.texts.at(-1)! };
}

/** Sends a message, and lets its report in before the provider's answer. */
async function sendOvertaken(world: World, changes: object) {
  const id = await givenMessage(world);
  const provider = world.deps.sms.providers[0]!;

  async function send(sms: OutgoingSms) {
    const outcome = await provider.send(sms);
    await deliver(
      world,
      await world.sandbox.reportOf({ ...world.sandbox.texts.at(-1)!, ...changes }),
    );

    return outcome;
  }

  const sms = { ...world.deps.sms, providers: [{ ...provider, send }] };
  await createSender({ ...world.deps, sms })({ messageId: id, attempt: 1 });

  return messageOf(world, id);
}

describe.each([
  ['Infobip', {}],
  ['Vonage Messages', { SMS_PROVIDERS: 'vonage', VONAGE_RATE_PER_SECOND: '1000' }],
  ['Vonage SMS', { SMS_PROVIDERS: 'vonage', VONAGE_RATE_PER_SECOND: '1000', VONAGE_API: 'sms' }],
])('%s', (_title, env) => {
  test('in any order and number, reports leave the furthest status, once', async () => {
    const world = await quietWorld(env);
    const fates = array(constantFrom<Fate>('pending', 'failed', 'delivered'), { maxLength: 6 });

    await assert(
      asyncProperty(fates, async (order) => {
        const { id, text } = await givenSent(world);

        for (const fate of order) {
          expect((await deliver(world, await world.sandbox.reportOf(text, fate))).status).toBe(200);
        }

        const { status, history, error } = await messageOf(world, id);
        const furthest = (['delivered', 'failed'] as const).find((fate) => order.includes(fate));

        expect(status).toBe(furthest ?? 'sent');
        expect(error !== null).toBe(furthest === 'failed');
        expect(new Set(history.map((entry) => entry.status)).size).toBe(history.length);
      }),
      { numRuns: 15 },
    );
  });

  test("a report that overtakes the send's answer is matched, even without our reference", async () => {
    const world = await quietWorld(env);

    for (const changes of [{}, { reference: undefined }]) {
      expect(await sendOvertaken(world, changes)).toMatchObject({
        status: 'delivered',
        providerMessageId: world.sandbox.texts.at(-1)!.id,
        price: { amount: 0.04 },
      });
    }
  });
});

test('a batch keeps its good entries, whatever else is in it', async () => {
  const world = await quietWorld();
  const [one, two] = [await givenSent(world), await givenSent(world)];

  const answer = await postSigned(world, [
    {
      messageId: one.id,
      status: { groupId: 3 },
      mccMnc: 'null',
      doneAt: '2026-03-02T09:15:00.123+0000',
    },
    { messageId: one.id, status: { groupId: 1 }, novelty: true },
    { messageId: randomUUID(), status: { groupId: 3 }, price: { pricePerMessage: 1e300 } },
    { messageId: 'not\u0000ours\ud800', status: { groupId: 2, name: '\u0000' } },
    { messageId: two.id, status: 'broken' },
    null,
    { messageId: two.id, status: { groupId: 5, id: 10, name: 'REJECTED_DND' } },
  ]);

  expect(answer).toMatchObject({ status: 200, body: { taken: 5 } });
  expect((await messageOf(world, one.id)).status).toBe('delivered');
  expect(await messageOf(world, two.id)).toMatchObject({
    status: 'failed',
    error: { code: 'opted_out' },
  });
});

test("a late report of one attempt's failure does not fail the next", async () => {
  const world = await quietWorld();
  world.sandbox.setFault('infobip', 'no-credit', 1);
  const id = await givenMessage(world);
  await world.drain();

  await postSigned(world, [{ messageId: id, status: { groupId: 5, id: 12 } }]);

  expect(await messageOf(world, id)).toMatchObject({ status: 'sent', provider: 'vonage' });
});

test('without proof of origin it is 401, and nothing changes', async () => {
  const world = await quietWorld({ SMS_PROVIDERS: 'vonage' });
  const { id, text } = await givenSent(world);
  const vonage = await world.sandbox.reportOf(text, 'failed');
  const body = JSON.stringify({ results: [{ messageId: id, status: { groupId: 3 } }] });

  const answers = [
    await deliver(world, { ...vonage, body: vonage.body!.replace('rejected', 'delivered') }),
    await world.stranger.post(`${REPORTS}?token=guess`, body),
    await world.stranger.post(REPORTS, body, { 'x-infobip-signature': '00' }),
    await world.stranger.post(
      `/webhooks/infobip/inbound?token=${world.deps.sms.deliveryReportToken}`,
      body,
    ),
    await world.stranger.get(`/webhooks/vonage/sms/receipts?messageId=${text.id}&status=delivered`),
    await world.stranger.post('/webhooks/vonage/inbound'),
  ];

  expect(answers.map(({ status }) => status)).toEqual(answers.map(() => 401));
  expect((await messageOf(world, id)).status).toBe('sent');
});

test('with no secret set, even a well-signed webhook is refused', async () => {
  const world = await quietWorld({ INFOBIP_WEBHOOK_SECRET: '', VONAGE_SIGNATURE_SECRET: '' });

  for (const api of ['infobip', 'vonage-messages', 'vonage-sms'] as const) {
    expect(
      (await deliver(world, await world.sandbox.replyOf(api, '+447700900123', 'STOP'))).status,
    ).toBe(401);
  }
});

test('a report that cannot be stored gets a 5xx', async () => {
  const world = await quietWorld();
  const { text } = await givenSent(world);
  await world.deps.db.execute(sql`alter table messages add check (status <> 'delivered')`);

  expect((await deliver(world, await world.sandbox.reportOf(text))).status).toBe(500);
});

test("a provider's burst does not meet the per-user rate limit", async () => {
  const world = await quietWorld({ RATE_LIMIT_PER_MINUTE: '5' });
  const answers = await Promise.all(Array.from({ length: 50 }, () => postSigned(world, [])));

  expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([200]));
});
