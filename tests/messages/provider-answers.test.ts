// The providers' sample answers, played to the real SDKs from a loopback server.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { json } from 'node:stream/consumers';
import { readConfig } from '@fieldproof/cli/config/config';
import { sandboxEnvironment } from '@fieldproof/sandbox/environment';
import { systemClock } from '@fieldproof/shared/base/kernel/clock';
import type { InfobipConfig, VonageConfig } from '@fieldproof/shared/messaging/providers/config';
import { createInfobipClient } from '@fieldproof/shared/messaging/providers/infobip/client';
import {
  signInByClientCredentials,
  signInByKey,
} from '@fieldproof/shared/messaging/providers/infobip/sign-in';
import { createInfobipSms } from '@fieldproof/shared/messaging/providers/infobip/sms';
import { sendPin, verifyPin } from '@fieldproof/shared/messaging/providers/infobip/two-factor';
import { findOrCreatePinTemplate } from '@fieldproof/shared/messaging/providers/infobip/two-factor-setup';
import type { OutgoingSms } from '@fieldproof/shared/messaging/providers/provider';
import { readVonageCallEvent } from '@fieldproof/shared/messaging/providers/vonage/call-events';
import { createVonageMessagesApi } from '@fieldproof/shared/messaging/providers/vonage/messages-api';
import { createVonageSmsApi } from '@fieldproof/shared/messaging/providers/vonage/sms-api';
import { lacksOutsideData, readOutsideJson } from '@fieldproof/testkit/outside-data';
import { describe, expect, onTestFinished, test } from 'vitest';

const SMS: OutgoingSms = {
  reference: '00000000-0000-4000-8000-000000000001',
  to: '+447700900001',
  text: 'Your visit code is 482913',
  encoding: 'gsm7',
  sender: 'FieldCo',
  validitySeconds: 300,
  dlt: { entityId: '1100000000000000001', templateId: '1100000000000000002' },
  publicUrl: 'https://app.example.com',
};

const PIN = { to: SMS.to, channel: 'sms', placeholders: {} } as const;

const IDS = { applicationId: `${'A'.repeat(31)}1`, messageId: `${'B'.repeat(31)}2` };

const sample = (name: string) => readOutsideJson(`provider-payloads/${name}.json`) as object;

/** Answers each request with the next body. */
async function answering(status: number, ...bodies: unknown[]) {
  const requests: unknown[] = [];
  const server = createServer((request, response) => {
    void json(request)
      .catch(() => null)
      .then((body) => {
        response.writeHead(status, { 'content-type': 'application/json', 'retry-after': '7' });
        response.end(JSON.stringify(bodies[requests.push(body) - 1]));
      });
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());

  const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  const [infobip, vonage] = readConfig(sandboxEnvironment(url)).sms.providers as [
    InfobipConfig,
    VonageConfig,
  ];
  const client = createInfobipClient(infobip, signInByKey('key'));
  const hooks = '/webhooks';

  return {
    requests,
    config: infobip,
    client,
    infobip: createInfobipSms(infobip, client, `${hooks}/infobip/reports`),
    messages: createVonageMessagesApi(vonage, `${hooks}/vonage/status`),
    sms: createVonageSmsApi(vonage, `${hooks}/vonage/sms/receipts`),
  };
}

describe.skipIf(lacksOutsideData)('sample answers', () => {
  test.each([
    ['infobip/send-v2.accepted', 200, 'accepted'],
    ['infobip/send-v2.mixed', 200, 'accepted'],
    ['infobip/send-v3.accepted', 200, 'accepted'],
    ['infobip/send-v3.rejected', 200, 'account_fault'],
    ['infobip/send-v3.duplicate-id', 200, 'unknown'],
    ['infobip/results.empty', 200, 'unknown'],
    ['infobip/error-v2.400', 400, 'permanent'],
    ['infobip/error-v2.401', 401, 'account_fault'],
    ['infobip/error-v2.429', 429, 'retry'],
    ['infobip/error-v2.500', 500, 'retry'],
    ['infobip/error-v3.400', 400, 'permanent'],
    ['infobip/error-v3.401', 401, 'account_fault'],
    ['infobip/error-v3.403', 403, 'account_fault'],
    ['infobip/error-v3.429', 429, 'retry'],
    ['infobip/error-v3.500', 500, 'retry'],
    ['vonage/messages-send.accepted', 202, 'accepted'],
    ['vonage/messages-error.401', 401, 'account_fault'],
    ['vonage/messages-error.402', 402, 'account_fault'],
    ['vonage/messages-error.422', 422, 'permanent'],
    ['vonage/messages-error.429', 429, 'retry'],
    ['vonage/messages-error.500', 500, 'retry'],
    ['vonage/sms-send.accepted', 200, 'accepted'],
    ['vonage/sms-send.throttled', 200, 'retry'],
    ['vonage/sms-send.bad-credentials', 200, 'account_fault'],
  ])('%s under %i is %s', async (name, status, outcome) => {
    const stub = await answering(status, sample(name));
    const api = /infobip|messages|sms/.exec(name)![0] as 'infobip' | 'messages' | 'sms';
    const wait = status === 429 ? { retryAfterSeconds: 7 } : {};

    expect(await stub[api].send(SMS)).toMatchObject({ outcome, ...wait });
  });

  test('the parts of a long text are priced together', async () => {
    const { sms } = await answering(200, sample('vonage/sms-send.two-parts'));

    expect(await sms.send(SMS)).toMatchObject({ price: { amount: 0.0824 } });
  });

  test('our requests have the published shapes', async () => {
    const stub = await answering(200, {}, {}, {});
    await stub.infobip.send(SMS);
    await stub.messages.send(SMS);
    await sendPin(stub.client, IDS, PIN);

    const [infobip, vonage, pin] = stub.requests as { messages: object[]; sms: object }[];
    const wanted = sample('infobip/send-v2.request') as { messages: object[] };

    expect([{ ...infobip!.messages[0], callbackData: 'ref-0001' }]).toEqual(wanted.messages);
    expect({ ...vonage, sms: { ...vonage!.sms, encoding_type: 'auto' } }).toEqual(
      sample('vonage/messages-send.request'),
    );
    expect(pin).toMatchObject(sample('infobip/2fa-send.request'));
  });

  test.each([
    ['ok', 'valid'],
    ['wrong-pin', 'invalid'],
    ['expired', 'expired'],
    ['no-attempts', 'locked'],
  ])('2fa-verify.%s is %s', async (name, verdict) => {
    const { client } = await answering(200, sample(`infobip/2fa-verify.${name}`));

    expect(await verifyPin(client, 'pin', '048213')).toEqual({
      outcome: 'answered',
      data: verdict,
    });
  });

  test.each([
    ['sent', { outcome: 'accepted', providerMessageId: '37700000000000000000003' }],
    ['not-sent', { outcome: 'permanent', cause: { code: 'undeliverable' } }],
  ])('2fa-send.%s', async (name, outcome) => {
    const { client } = await answering(200, sample(`infobip/2fa-send.${name}`));

    expect(await sendPin(client, IDS, PIN)).toMatchObject(outcome);
  });

  test('a new application and template give their ids', async () => {
    const created = ['application', 'template'].flatMap((name) => [
      [],
      sample(`infobip/2fa-${name}`),
    ]);
    const { client, config } = await answering(200, ...created);
    const limits = { attempts: 5, ttlSeconds: 300, perPhonePerDay: 10, perDay: 10_000 };
    const setup = { limits, text: '{{pin}}', length: 6, sender: null, dlt: null };

    expect(await findOrCreatePinTemplate(client, config.twoFactor, setup)).toHaveProperty(
      'data',
      IDS,
    );
  });

  test('an OAuth answer gives a bearer token', async () => {
    const { config } = await answering(200, sample('infobip/oauth-token'));
    const signIn = signInByClientCredentials(
      config,
      { clientId: 'a', clientSecret: 'b' },
      systemClock,
    );

    expect(await signIn()).toHaveProperty('data', {
      scheme: 'Bearer',
      token: 'test-token-not-real',
    });
  });
});

test.each([
  [['29'], 'account_fault'],
  [['0', '1'], 'permanent'],
])("Vonage's SMS API answering 200 with statuses %j is %s", async (statuses, outcome) => {
  const { sms } = await answering(200, { messages: statuses.map((status) => ({ status })) });

  expect(await sms.send(SMS)).toMatchObject({ outcome });
});

test.each(['infobip', 'messages', 'sms'] as const)(
  '%s: nonsense under 200 is unknown',
  async (api) => {
    const stub = await answering(200, '<html>');

    expect(await stub[api].send(SMS)).toMatchObject({ outcome: 'unknown' });
  },
);

test.each([1120, 1420])(
  "Vonage's 422 of type #%i blames the account, and says why",
  async (number) => {
    const { messages } = await answering(422, {
      type: `https://developer.vonage.com/api-errors/messages#${number}`,
      title: 'Invalid sender',
      detail: 'The sender 447700900101 is not allowed',
    });
    const outcome = await messages.send(SMS);

    expect(outcome).toMatchObject({
      outcome: 'account_fault',
      cause: { providerReason: expect.stringContaining('is not allowed') },
    });
    expect(JSON.stringify(outcome)).not.toContain('447700900101');
  },
);

test.each([
  [{ status: 'answered' }, 'delivered'],
  [{ status: 'completed', duration: '0' }, 'sent'],
  [{ status: 'machine' }, 'failed'],
  [{ status: 'busy' }, 'failed'],
])("Vonage's call event %j is %s", (event, status) => {
  const webhook = { headers: {}, query: new URLSearchParams(), body: Buffer.alloc(0) };

  expect(readVonageCallEvent({ uuid: 'call', ...event }, webhook)).toMatchObject([{ status }]);
});
