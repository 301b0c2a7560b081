import { lacksOutsideData, readOutsideJson } from '@fieldproof/testkit/outside-data';
import { describe, expect, test } from 'vitest';
import { isFromInfobip } from './infobip/signatures.ts';
import { hasVonageSig, hasVonageToken, paramsOf } from './vonage/signatures.ts';

type Strings = Record<string, string>;

interface Signed {
  name: string;
  rawBody: string;
  headers: Strings;
}

const vectors = (name: string) => readOutsideJson(`provider-payloads/signatures/${name}.json`);

function webhook(headers: Strings, body = '', query = '') {
  return { headers, body: Buffer.from(body), query: new URLSearchParams(query) };
}

describe.skipIf(lacksOutsideData)('signature vectors', () => {
  test('Infobip', () => {
    const { secret, bodyOnly, basic, exchangeApps } = vectors('infobip-hmac') as {
      secret: string;
      bodyOnly: (Signed & { accept?: Strings; reject?: Strings })[];
      basic: Signed;
      exchangeApps: Signed;
    };
    const secrets = { secret, signatureHeader: 'x-hub-signature', username: null };

    for (const { name, rawBody, accept, reject } of bodyOnly) {
      for (const signature of Object.values({ ...accept, ...reject })) {
        const signed = webhook({ 'x-hub-signature': signature }, rawBody);

        expect(isFromInfobip(signed, secrets), name).toBe(Boolean(accept));
        expect(isFromInfobip(signed, { ...secrets, signatureHeader: 'x-other' })).toBe(false);
        expect(isFromInfobip(signed, { ...secrets, secret: null })).toBe(false);
      }
    }

    const withBasic = (changes: object) =>
      isFromInfobip(webhook(basic.headers), { ...secrets, ...changes });

    expect([{}, { username: 'test-user' }].map(withBasic)).toEqual([true, true]);
    expect([{ username: 'other' }, { secret: 'other' }].map(withBasic)).toEqual([false, false]);
    // That scheme signs a marketplace app's requests, not SMS delivery reports.
    expect(isFromInfobip(webhook(exchangeApps.headers, exchangeApps.rawBody), secrets)).toBe(false);
  });

  test("Vonage's token, where a late retry is taken", async () => {
    const { secret, cases } = vectors('vonage-jwt') as {
      secret: string;
      cases: (Signed & { expect: string })[];
    };

    for (const { name, headers, rawBody, expect: verdict } of cases) {
      expect(await hasVonageToken(webhook(headers, rawBody), secret), name).toBe(
        verdict !== 'reject',
      );
      expect(await hasVonageToken(webhook(headers, rawBody), null)).toBe(false);
    }
  });

  test("Vonage's sig, in five forms and by query, form and JSON", () => {
    const { secret, cases } = vectors('vonage-sms-sig') as {
      secret: string;
      cases: { params: Strings; sig: Strings; formBodyOrQuerySha256: string }[];
    };

    for (const { params, sig: byMethod, formBodyOrQuerySha256: form } of cases) {
      const asJson = Object.values(byMethod).map((sig) =>
        webhook({ 'content-type': 'application/json' }, JSON.stringify({ ...params, sig })),
      );

      for (const signed of [...asJson, webhook({}, form), webhook({}, '', form)].map(paramsOf)) {
        expect(hasVonageSig(signed, secret)).toBe(true);
        expect(hasVonageSig({ ...signed, msisdn: '447700900002' }, secret)).toBe(false);
        expect(hasVonageSig(signed, 'other')).toBe(false);
        expect(hasVonageSig(signed, null)).toBe(false);
      }
    }
  });
});
