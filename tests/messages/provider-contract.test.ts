// What every adapter must do, through the real SDKs against the sandbox.
import { randomUUID } from 'node:crypto';
import { readConfig } from '@fieldproof/cli/config/config';
import { sandboxEnvironment, vonageApplicationEnvironment } from '@fieldproof/sandbox/environment';
import { type Sandbox, startSandbox } from '@fieldproof/sandbox/sandbox';
import type { Deps } from '@fieldproof/shared/base/deps';
import { systemClock } from '@fieldproof/shared/base/kernel/clock';
import { createKeys } from '@fieldproof/shared/base/kernel/keys';
import { failureFrom } from '@fieldproof/shared/messaging/providers/failures';
import { readInfobipDeliveryReports } from '@fieldproof/shared/messaging/providers/infobip/webhooks';
import type { OutgoingCode, OutgoingSms } from '@fieldproof/shared/messaging/providers/provider';
import { createSms } from '@fieldproof/shared/messaging/providers/sms';
import { readVonageCallEvent } from '@fieldproof/shared/messaging/providers/vonage/call-events';
import {
  readVonageReceipt,
  readVonageStatus,
} from '@fieldproof/shared/messaging/providers/vonage/webhooks';
import { afterEach, beforeEach, describe, expect, test } from 'vitest';

const ADAPTERS = [
  { title: 'Infobip by API key', name: 'infobip', env: {}, wrong: { INFOBIP_API_KEY: 'no' } },
  {
    title: 'Infobip by client credentials',
    name: 'infobip',
    env: { INFOBIP_AUTH: 'oauth' },
    wrong: { INFOBIP_CLIENT_SECRET: 'no' },
  },
  { title: 'Vonage Messages by key', name: 'vonage', env: {}, wrong: { VONAGE_API_SECRET: 'no' } },
  {
    title: 'Vonage Messages by JWT',
    name: 'vonage',
    env: { ...vonageApplicationEnvironment(), VONAGE_API_SECRET: 'unused' },
    wrong: { VONAGE_APPLICATION_ID: randomUUID() },
  },
  {
    title: 'Vonage SMS',
    name: 'vonage',
    env: { VONAGE_API: 'sms' },
    wrong: { VONAGE_API_SECRET: 'no' },
  },
] as const;

const SMS: OutgoingSms = {
  reference: randomUUID(),
  to: '+447700900001',
  text: 'Your code is 048213',
  encoding: 'gsm7',
  sender: null,
  validitySeconds: 300,
  dlt: null,
  publicUrl: 'http://127.0.0.1',
};

const CODE: OutgoingCode = { ...SMS, code: '048213', language: 'hi' };

const ROUTES = ADAPTERS.flatMap((adapter) =>
  (['sms', 'whatsapp', 'voice'] as const)
    .filter(
      (channel) =>
        channel !== 'voice' || adapter.name === 'infobip' || 'VONAGE_APPLICATION_ID' in adapter.env,
    )
    .map((channel) => ({ ...adapter, channel })),
);

let sandbox: Sandbox;

beforeEach(async () => {
  sandbox = await startSandbox({ sendsReports: false });
});
afterEach(() => sandbox.close());

function providerOf(env: Record<string, string>, clock = systemClock) {
  const { sms } = readConfig({ ...sandboxEnvironment(sandbox.url), ...env });
  const deps = { keys: createKeys('test'), clock } as Deps;

  return createSms(deps, sms).providers[0]!;
}

/** The provider's report on the one send so far, as its adapter reads it. */
async function readReport() {
  const [sent] = sandbox.texts;
  const { url, headers, body = '' } = await sandbox.reportOf(sent!);
  const query = new URL(url).searchParams;

  if (sent!.api === 'infobip') return readInfobipDeliveryReports(JSON.parse(body))[0]!;
  if (sent!.api === 'vonage-sms') return readVonageReceipt(Object.fromEntries(query))[0]!;
  if (sent!.channel !== 'voice') return readVonageStatus(JSON.parse(body))[0]!;

  return readVonageCallEvent(JSON.parse(body), { headers, query, body: Buffer.from(body) })[0]!;
}

describe.each(ADAPTERS)('$title', ({ name, env, wrong }) => {
  const adapter = (more = {}) => providerOf({ SMS_PROVIDERS: name, ...env, ...more });

  test('sends a text with our reference, its validity and where to report', async () => {
    const outcome = await adapter().send(SMS);
    const [text] = sandbox.texts;

    expect(outcome).toMatchObject({ outcome: 'accepted', providerMessageId: text!.id });
    expect(text).toMatchObject({ to: SMS.to, from: 'Fieldproof', text: SMS.text });
    expect(text).toMatchObject({
      validitySeconds: 300,
      reportUrl: expect.stringContaining(name),
    });
    expect([text!.id, text!.reference]).toContain(SMS.reference);
  });

  test('carries Unicode, a sender and DLT ids', async () => {
    const dlt = { entityId: '1100000000000000001', templateId: '1100000000000000002' };
    const asked = { text: '₹50 नमस्ते', sender: 'FLDPRF', dlt };

    await adapter().send({ ...SMS, ...asked, encoding: 'ucs2' });

    expect(sandbox.texts).toMatchObject([{ text: asked.text, from: 'FLDPRF', dlt }]);
  });

  test('sends a code that has only seconds left', async () => {
    expect(await adapter().send({ ...SMS, validitySeconds: 3 })).toHaveProperty(
      'outcome',
      'accepted',
    );
  });

  test('checks credentials without sending', async () => {
    expect(await adapter().checkCredentials()).toBeNull();
    expect(await adapter(wrong).checkCredentials()).toMatchObject({ code: 'account_fault' });
    expect(sandbox.texts).toEqual([]);
  });
});

describe.each(ROUTES)('$title, by $channel', ({ name, env, wrong, channel }) => {
  function send(more = {}, language = CODE.language) {
    const provider = providerOf({ SMS_PROVIDERS: name, ...env, ...more });
    if (channel === 'sms') return provider.send(SMS);

    return provider[channel === 'voice' ? 'call' : 'sendWhatsApp']!({ ...CODE, language });
  }

  test('carries the code, and reads its delivery and price from the report', async () => {
    const outcome = await send();
    const [sent] = sandbox.textsTo(SMS.to);
    const report = await readReport();

    expect(outcome).toMatchObject({ outcome: 'accepted', providerMessageId: sent!.id });
    expect(sent!.channel).toBe(channel);
    expect(sent!.text.replace(/\D/g, '')).toBe(CODE.code.repeat(channel === 'voice' ? 2 : 1));
    expect(report).toMatchObject({
      reference: SMS.reference,
      providerMessageId: sent!.id,
      status: 'delivered',
    });
    expect(report.price!.amount).toBeCloseTo({ sms: 0.04, whatsapp: 0.02, voice: 0.06 }[channel]);
  });

  if (channel !== 'sms') {
    test("speaks the store's language, or else English", async () => {
      for (const language of ['hi', 'pt-BR', 'es', 'id', 'zu']) await send({}, language);

      expect(sandbox.texts.map(({ language }) => language!.slice(0, 2))).toEqual([
        'hi',
        'pt',
        'es',
        'id',
        'en',
      ]);
    });
  }

  if (channel === 'voice') {
    test('also speaks languages that the app does not, and minds the region', async () => {
      for (const language of ['ja', 'fr-CA', 'es-MX', 'zh-Hant-TW']) await send({}, language);

      expect(sandbox.texts.map(({ language }) => language)).toEqual(
        name === 'infobip' ? ['ja', 'fr', 'es-mx', 'zh-tw'] : ['ja-JP', 'fr-FR', 'es-MX', 'cmn-TW'],
      );
      expect(sandbox.texts[1]!.text).toContain('Votre code');
    });
  }

  test.each([
    ['late-no-credit', 'account_fault'],
    ['undeliverable', 'permanent'],
  ] as const)('is accepted under the fault %s, whose report says "%s"', async (fault, outcome) => {
    sandbox.setFault(name, fault);
    expect(await send()).toMatchObject({ outcome: 'accepted' });

    const report = await readReport();

    expect(report).toMatchObject({ reference: SMS.reference, status: 'failed' });
    expect(failureFrom(report.cause!).outcome).toBe(outcome);
    expect(sandbox.textsTo(SMS.to)).toEqual([]);
  });

  test.each([
    ['error', 'retry'],
    ['throttle', 'retry'],
    ['no-credit', 'account_fault'],
    ['reject', 'permanent'],
  ] as const)('calls the fault %s "%s"', async (fault, outcome) => {
    sandbox.setFault(name, fault);

    expect(await send()).toMatchObject({ outcome });
    expect(sandbox.texts).toEqual([]);
  });

  test.each(['hang', 'reset'] as const)(
    'does not know after a %s, and sends once',
    async (fault) => {
      sandbox.setFault(name, fault);

      expect(await send({ SMS_TIMEOUT_MS: '1500' })).toMatchObject({
        outcome: 'unknown',
      });
      await expect.poll(() => sandbox.texts).toHaveLength(1);
    },
  );

  test('may retry when it never connected', async () => {
    await sandbox.close();

    expect(await send()).toMatchObject({
      outcome: 'retry',
      cause: { code: 'provider_unreachable' },
    });
  });

  test('blames the account for wrong credentials, and keeps nothing of the request', async () => {
    const outcome = await send(wrong);

    expect(outcome).toMatchObject({
      outcome: 'account_fault',
      cause: {
        code: 'account_fault',
        providerCode: expect.stringMatching(/^(HTTP_401|STATUS_4)$/),
      },
    });
    expect(JSON.stringify(outcome)).not.toMatch(/sandbox|127\.0|authorization|048213|7700900/i);
  });
});

test('one OAuth token serves many sends, until it is old or revoked', async () => {
  let now = new Date();
  const provider = providerOf({ INFOBIP_AUTH: 'oauth' }, { now: () => now });
  const sendFive = () => Promise.all(Array.from({ length: 5 }, () => provider.send(SMS)));

  await sendFive();
  expect(sandbox.infobipAuth.tokensIssued).toBe(1);

  now = new Date(now.getTime() + 3_000_000);
  await sendFive();
  expect(sandbox.infobipAuth.tokensIssued).toBe(2);

  sandbox.infobipAuth.revokeTokens();
  await sendFive();
  expect(sandbox.infobipAuth.tokensIssued).toBe(3);
  expect(sandbox.texts).toHaveLength(15);
});

test("Infobip's log tells of the sends that it knows, and no others", async () => {
  const provider = providerOf({});
  await provider.send(SMS);

  expect(await provider.lookUp!([SMS.reference, randomUUID()])).toMatchObject([
    { reference: SMS.reference, status: 'delivered', price: { amount: 0.04, currency: 'EUR' } },
  ]);
});
