import { randomUUID } from 'node:crypto';
import { assert, boolean, constantFrom, integer, property, record } from 'fast-check';
import { Secret, TOTP } from 'otpauth';
import { expect, test } from 'vitest';
import { addMs, DAY_MS, MINUTE_MS } from '../../base/kernel/clock.ts';
import { createKeys } from '../../base/kernel/keys.ts';
import { ok } from '../../base/kernel/result.ts';
import { DEFAULT_SETTINGS } from '../../base/settings/settings.ts';
import { pointAt } from '../../geo/distance.ts';
import { sealSecret } from '../../proof/codes/authenticator.ts';
import { judgeVisit } from './judge.ts';
import { toSubmission } from './submission.ts';

const keys = createKeys('root');
const now = new Date('2027-03-02T09:00:00Z');
const secret = Buffer.from('12345678901234567890');
const retailer = {
  id: randomUUID(),
  latitude: 12.9,
  longitude: 77.6,
  geofence: null,
  timeZone: 'UTC',
};

const facts = {
  now,
  keys,
  retailer,
  hasFence: true,
  rules: DEFAULT_SETTINGS,
  disabledFlags: [],
  route: [],
  mayUsePhoto: false,
  answers: ok(null),
  authenticator: {
    authenticators: [{ id: 'current', sealedSecret: sealSecret(keys, secret), retiredAt: null }],
    maxDriftSeconds: DEFAULT_SETTINGS.authenticatorDriftSeconds,
    drifts: new Map(),
    wrongGuesses: [],
    isStepUsed: () => false,
  },
};

function judge({
  role = 'rep',
  ageMs = 0,
  errorMs = 0,
  meters = 10,
  accuracy = 10,
  knowsCode = true,
}) {
  const trueTime = addMs(now, -ageMs);
  const capturedAt = addMs(trueTime, errorMs).toISOString();
  const code = TOTP.generate({
    secret: Secret.fromLatin1(String(secret)),
    timestamp: trueTime.getTime(),
  });

  const submission = toSubmission(
    keys,
    { id: 'rep', role },
    {
      id: randomUUID(),
      retailerId: retailer.id,
      capturedAt,
      sentAt: addMs(now, errorMs).toISOString(),
      location: { ...pointAt(retailer, meters), accuracyMeters: accuracy, fixedAt: capturedAt },
      proof: { type: 'authenticator', code: knowsCode ? code : `${code}0` },
      shopOpen: true,
      orderPlaced: true,
    },
  );

  return judgeVisit(submission, facts);
}

const ageMs = integer({ min: 0, max: 9 * DAY_MS });
const errorMs = integer({ min: -400 * DAY_MS, max: 400 * DAY_MS });

test('an honest visit is accepted within a minute of its true time, whatever the phone’s clock', async () => {
  await assert(
    property(record({ ageMs, errorMs }), (visit) => {
      const verdict = judge(visit);

      expect(verdict.kind).toBe('visit');
      expect(Math.abs(now - verdict.capturedAt - visit.ageMs)).toBeLessThanOrEqual(MINUTE_MS);
      expect('clock_skew' in verdict.flags).toBe(Math.abs(visit.errorMs) > 2 * MINUTE_MS);
    }),
    { numRuns: 300 },
  );
});

test('a visit needs the code and the place, and only a wrong code at the place costs a guess', async () => {
  const visits = record({
    ageMs,
    errorMs,
    role: constantFrom('rep', 'manager', 'support', 'admin'),
    meters: constantFrom(0, 199.9, 200.1, 50_000),
    accuracy: constantFrom(0, 100, 100.1),
    knowsCode: boolean(),
  });

  await assert(
    property(visits, (visit) => {
      const reach = visit.meters + (visit.accuracy <= 100 ? 0 : visit.accuracy);
      const isThere = reach <= 200 || visit.role === 'support';
      const verdict = judge(visit);

      expect(verdict.kind).toBe(isThere && visit.knowsCode ? 'visit' : 'attempt');
      expect(verdict.spentGuessKey !== undefined).toBe(isThere && !visit.knowsCode);
    }),
    { numRuns: 300 },
  );
});
