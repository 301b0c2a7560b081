import { createHmac } from 'node:crypto';
import { expect, test } from 'vitest';
import { isFromInfobip } from './signatures.ts';

const body = Buffer.from('{"results":[]}');
const secrets = { secret: 'shared', signatureHeader: null, username: null };

test.each(['x-hub-signature', 'x-signature', 'x-ib-hmac-signature', 'x-infobip-signature'])(
  'a digest under %s counts, unless another header is configured',
  (name) => {
    const digest = createHmac('sha256', 'shared').update(body).digest('hex');
    const webhook = { headers: { [name]: digest }, body, query: new URLSearchParams() };

    expect(isFromInfobip(webhook, secrets)).toBe(true);
    expect(isFromInfobip(webhook, { ...secrets, signatureHeader: name })).toBe(true);
    expect(isFromInfobip(webhook, { ...secrets, signatureHeader: 'x-other' })).toBe(false);
    expect(isFromInfobip(webhook, { ...secrets, secret: 'another' })).toBe(false);
  },
);
