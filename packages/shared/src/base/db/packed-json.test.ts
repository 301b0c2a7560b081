import { assert, json, property } from 'fast-check';
import { expect, test } from 'vitest';
import { packJson, unpackJson } from './packed-json.ts';

const RECORD = '{"arrival":null,"departure":null,"notes":"चाय","repEmail":"a@example.com"}';

test('any JSON comes back as the same text', async () => {
  await assert(
    property(json({ stringUnit: 'binary', depthSize: 'large' }), (text) => {
      expect(unpackJson(packJson(text))).toBe(text);
    }),
  );
});

test('bytes that a release packed still open', () => {
  expect(
    unpackJson(
      Buffer.from('01239ce3a01941e9c192590f96ec7bb064bd124aba4f7448ad48cc2dc8490567805a00', 'hex'),
    ),
  ).toBe(RECORD);
});

test('a text that was stored unpacked opens as it is', () => {
  expect(unpackJson(Buffer.from(RECORD))).toBe(RECORD);
});
