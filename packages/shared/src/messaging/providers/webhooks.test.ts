import { lacksOutsideData, readOutsideJson } from '@fieldproof/testkit/outside-data';
import { assert, constantFrom, dictionary, jsonValue, property } from 'fast-check';
import { describe, expect, test } from 'vitest';
import { keywordOf } from '../messages/keywords.ts';
import { readInfobipDeliveryReports, readInfobipReplies } from './infobip/webhooks.ts';
import { instantOf } from './loose-json.ts';
import {
  readVonageReceipt,
  readVonageReply,
  readVonageSmsReply,
  readVonageStatus,
} from './vonage/webhooks.ts';

const OURS = '00000000-0000-4000-8000-000000000001';
const EUR = { amount: 0.0412, currency: 'EUR' };

const sample = (name: string) => readOutsideJson(`provider-payloads/${name}.json`);
const delivered = (more = {}) => ({ status: 'delivered', cause: null, reference: OURS, ...more });
const failed = (code: string, providerCode: string) => ({
  status: 'failed',
  cause: { code, providerCode },
});

describe.skipIf(lacksOutsideData)('sample webhooks', () => {
  test.each([
    ['report-v2.delivered', [delivered({ price: EUR })]],
    ['report-v3.delivered', [delivered({ price: EUR })]],
    ['report-v2.awkward', [delivered({ reference: '37700000000000000000002' })]],
    ['report-v3.intermediate', [{ status: 'sent', cause: null }]],
    ['report.nulls', [{ ...failed('opted_out', 'REJECTED_DND'), price: null }]],
    [
      'report-v3.batch',
      [
        delivered(),
        failed('undeliverable', 'EC_UNKNOWN_SUBSCRIBER'),
        failed('expired', 'EC_ABSENT_SUBSCRIBER'),
      ],
    ],
    ['logs-v1', [delivered()]],
    ['logs-v3', [delivered({ price: { amount: 0.00712345, currency: 'USD' } })]],
    ['results.empty', []],
  ])('Infobip %s', (name, reports) => {
    expect(readInfobipDeliveryReports(sample(`infobip/${name}`))).toMatchObject(reports);
  });

  test.each([
    ['status.submitted', { status: 'sent', price: EUR }],
    ['status.delivered', delivered()],
    ['status.minimal', delivered({ reference: null })],
    ['status.rejected-opt-out', failed('opted_out', '1240')],
    ['status.rejected-numeric-title', failed('throttled', '1000')],
    ['status.undeliverable', failed('provider_error', '1331')],
    ['status.segments', failed('undeliverable', '1230')],
    ['sms-dlr.delivered', delivered({ price: { amount: 0.0412, currency: null } })],
    ['sms-dlr.failed', failed('undeliverable', '2')],
  ])('Vonage %s', (name, report) => {
    const read = name.startsWith('sms') ? readVonageReceipt : readVonageStatus;

    expect(read(sample(`vonage/${name}`))).toMatchObject([report]);
  });

  test.each([
    ['infobip/inbound.stop', readInfobipReplies, '09:15:00.123'],
    ['infobip/inbound.no-keyword', readInfobipReplies, '09:15:00.123'],
    ['vonage/inbound.stop', readVonageReply, '09:20:00'],
    ['vonage/sms-inbound.stop', readVonageSmsReply, '09:20:00'],
  ])('%s is a STOP', (name, read, time) => {
    const [reply] = read(sample(name));

    expect(reply).toMatchObject({
      from: '+447700900001',
      receivedAt: new Date(`2026-03-02T${time}Z`),
    });
    expect(keywordOf(reply!.text)).toBe('stop');
  });

  test('a part of a long reply says which it is', () => {
    expect(readVonageSmsReply(sample('vonage/sms-inbound.part'))).toMatchObject([
      { text: 'second half', part: { reference: '7', index: 2, total: 2 } },
    ]);
  });
});

test.each([
  ['2026-03-02T06:15:00.123-0300', new Date('2026-03-02T09:15:00.123Z')],
  ['2026-03-02 09:15:03', new Date('2026-03-02T09:15:03Z')],
  ['0000-01-01T00:00:00Z', null],
  ['2026-13-02T09:15:03Z', null],
])('the time %s', (text, instant) => {
  expect(instantOf(text)).toEqual(instant);
});

test('one odd entry never costs a batch its good one', async () => {
  const good = { messageId: OURS, from: '447700900001', status: { groupId: 3 } };
  const names = constantFrom('messageId', 'status', 'price', 'error', 'from', 'text', 'receivedAt');

  await assert(
    property(dictionary(names, jsonValue()), jsonValue(), (odd, anything) => {
      const payload = { results: [{ ...good, ...odd }, anything, good] };

      expect(readInfobipDeliveryReports(payload).at(-1)).toMatchObject(delivered());
      expect(readInfobipReplies(payload).at(-1)).toMatchObject({ from: '+447700900001' });
      expect([...readVonageStatus(anything), ...readVonageReply(anything)]).toEqual([]);
    }),
  );
});
