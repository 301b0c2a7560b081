import { assert, constantFrom, integer, property, string } from 'fast-check';
import { expect, test } from 'vitest';
import { newDraft, withCode, withFix, withMethod } from './draft.ts';
import { fromSubmission, toSubmission } from './submission.ts';

const TERMS = { closedShop: 'gps', form: { version: 0, questions: [] } };

const START_MS = Date.parse('2027-03-02T09:00:00Z');

function momentAt(seconds: number) {
  const now = new Date(START_MS + seconds * 1000);
  const fix = { latitude: 12.9 + seconds / 1e6, longitude: 77.6, accuracyMeters: 10 };

  return { now, fix: { ...fix, fixedAt: now.toISOString() } };
}

function filledIn(method = 'authenticator') {
  return {
    ...withCode(newDraft('visit', method), '048213', momentAt(0)),
    verificationId: 'verification',
    shopOpen: true,
    orderPlaced: false,
    productsRequired: ' Tea ',
    nextVisitDate: '2027-03-09',
  };
}

test('the sixth digit freezes the time and the fix, and taking it back thaws them', () => {
  const partly = withCode(newDraft('visit', 'sms'), '048 21', momentAt(0));
  const whole = withCode(partly, '048 213', momentAt(5));

  expect(partly.capturedAt).toBeUndefined();
  expect(whole).toMatchObject({ code: '048213', capturedAt: '2027-03-02T09:00:05.000Z' });
  expect(whole.fix).toEqual(momentAt(5).fix);
  expect(withCode(whole, '04821', momentAt(9))).toMatchObject({ capturedAt: undefined });
});

test.each(['٠٤٨٢١٣', '۰۴۸ ۲۱۳', '०४८२१३', '０４８２１３'])('%s is read as a code', (typed) => {
  expect(withCode(newDraft('visit', 'sms'), typed, momentAt(0)).code).toBe('048213');
});

test('nothing typed after a whole code moves its moment', async () => {
  await assert(
    property(string(), integer({ min: 1, max: 9999 }), (more, seconds) => {
      expect(withCode(filledIn(), `048213${more}`, momentAt(seconds))).toEqual(filledIn());
    }),
  );
});

test('a retaken fix is never further from the capture than the server allows', async () => {
  const seconds = integer({ min: 0, max: 600 });

  await assert(
    property(constantFrom('sms', 'authenticator'), seconds, (method, later) => {
      const { fix, capturedAt, code } = withFix(filledIn(method), momentAt(later).fix, 120);

      if (method === 'authenticator' && later > 120) {
        expect([code, capturedAt, fix]).toEqual(['', undefined, undefined]);
      } else {
        expect([code, fix]).toEqual(['048213', momentAt(later).fix]);
        expect(Date.parse(fix!.fixedAt) - Date.parse(capturedAt!)).toBeLessThanOrEqual(120_000);
      }
    }),
  );
});

test('an order drops the follow-up, and no order needs its date', () => {
  expect(toSubmission(filledIn(), 'store', TERMS)).toMatchObject({ productsRequired: 'Tea' });
  expect(toSubmission({ ...filledIn(), orderPlaced: true }, 'store', TERMS)).not.toHaveProperty(
    'nextVisitDate',
  );
  expect(toSubmission({ ...filledIn(), nextVisitDate: '' }, 'store', TERMS)).toMatch(/date/);
});

test('a code that was found wrong is not sent', () => {
  const check = { result: 'invalid', attemptsRemaining: 4 };

  expect(toSubmission({ ...filledIn('sms'), check }, 'store', TERMS)).toMatch(/not accepted/);
});

test('a closed shop is frozen when it is chosen, and carries no proof', () => {
  expect(toSubmission(withMethod(filledIn(), 'none', momentAt(30)), 'store', TERMS)).toMatchObject({
    capturedAt: '2027-03-02T09:00:30.000Z',
    proof: undefined,
    shopOpen: false,
    orderPlaced: false,
  });
});

test('a refused visit reopens with everything but the part that was refused', () => {
  const sent = toSubmission(filledIn('sms'), 'store', TERMS);
  const answers = { id: 'visit', productsRequired: 'Tea', nextVisitDate: '2027-03-09', code: '' };

  expect(toSubmission(fromSubmission(sent, 'outside_geofence'), 'store', TERMS)).toEqual(sent);
  expect(fromSubmission(sent, 'code_invalid')).toMatchObject({
    ...answers,
    verificationId: 'verification',
  });
  expect(fromSubmission(sent, 'code_expired')).toMatchObject({
    ...answers,
    verificationId: undefined,
  });
});
