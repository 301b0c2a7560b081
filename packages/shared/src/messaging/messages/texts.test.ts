import { assert, property, string } from 'fast-check';
import { SegmentedMessage } from 'sms-segments-calculator';
import { describe, expect, test } from 'vitest';
import { patchTemplates } from '../../base/settings/templates.ts';
import { DEFAULT_TEMPLATES } from '../../contracts/default-texts.ts';
import { keywordOf } from './keywords.ts';
import { measureSms } from './segments.ts';
import { fillTemplate, SECRET_MARK, withSecret } from './templates.ts';

describe('segments', () => {
  test.each([
    ['à', 1, 'gsm7', 1],
    ['a', 160, 'gsm7', 1],
    ['a', 161, 'gsm7', 2],
    ['€', 81, 'gsm7', 2],
    ['\r\n', 2, 'gsm7', 1],
    ['`', 1, 'ucs2', 1],
    ['₹', 70, 'ucs2', 1],
    ['न', 71, 'ucs2', 2],
    ['😀', 36, 'ucs2', 2],
  ])('%j × %i is %s in %i', (text, times, encoding, segments) => {
    expect(measureSms(text.repeat(times))).toEqual({ encoding, segments });
  });

  test('the short cut agrees with the full count', async () => {
    await assert(
      property(string({ minLength: 1, maxLength: 170, size: 'max' }), (text) => {
        const plain = text.replace(/[[-^`{-~]/g, 'a');

        for (const each of [text, plain]) {
          expect(measureSms(each).segments).toBe(new SegmentedMessage(each).segmentsCount);
        }
      }),
    );
  });
});

describe('templates', () => {
  test('the store code names the rep, says "in person" and fits one segment', () => {
    const values = { rep: 'Priyanka Venkataraghavan', minutes: '5' };
    const text = withSecret(fillTemplate(DEFAULT_TEMPLATES.storeCode.text, values), '048213');

    expect(text).toMatch(/^048213 .*Priyanka Venkataraghavan.*only in person/);
    expect(measureSms(text)).toEqual({ encoding: 'gsm7', segments: 1 });
  });

  test('a value stays text, and cannot ask for the code', () => {
    const text = fillTemplate('{rep}: {code}', { rep: `{code}$&${SECRET_MARK}` });

    expect(withSecret(text, '048213')).toBe('{code}$&: 048213');
  });

  test('a long value is cut between characters', () => {
    const text = fillTemplate('{products}!', { products: '😀'.repeat(500) });

    expect(text).toBe(`${'😀'.repeat(98)}...!`);
  });

  test('a patch keeps what it does not name', () => {
    expect(patchTemplates(DEFAULT_TEMPLATES, { help: { sender: 'FieldCo' } })).toEqual({
      ok: true,
      value: { ...DEFAULT_TEMPLATES, help: { ...DEFAULT_TEMPLATES.help, sender: 'FieldCo' } },
    });
  });

  test.each([
    [{ text: 'Hello {rep}' }, 'must contain {code}'],
    [{ text: '{code} {shop}' }, 'names {shop}'],
    [{ text: '{{code}}' }, 'double braces'],
    [{ dltTemplateId: '11' }, 'dltEntityId'],
  ])('%j is refused', (storeCode, words) => {
    expect(patchTemplates(DEFAULT_TEMPLATES, { storeCode })).toMatchObject({
      refusal: { detail: expect.stringContaining(words) },
    });
  });
});

test.each([
  [' stop. ', 'stop'],
  ['Opt-Out', 'stop'],
  ['STOP ALL', 'stop'],
  ['unstop', 'start'],
  ['Help!', 'help'],
  ['ARRET', 'stop'],
  ['Arrêt svp', 'stop'],
  ['BAJA', 'stop'],
  ['Sair, por favor', 'stop'],
  ['berhenti', 'stop'],
  ['बंद करो', 'stop'],
  ['Stop, thanks', 'stop'],
  ['please stop', 'stop'],
  ['STOP. I sold the shop', 'stop'],
  ['Cancel, we have stock', null],
  ['बंद', null],
  ['thanks', null],
  ['stop by on Monday', null],
  ['', null],
])('the reply %j means %s', (text, keyword) => {
  expect(keywordOf(text)).toBe(keyword);
});
