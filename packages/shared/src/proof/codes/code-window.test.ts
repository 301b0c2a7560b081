import { assert, integer, property, record } from 'fast-check';
import { expect, test } from 'vitest';
import { addMs, DAY_MS, MINUTE_MS } from '../../base/kernel/clock.ts';
import { DEFAULT_SETTINGS } from '../../base/settings/settings.ts';
import { stepAt } from './authenticator.ts';
import { stepsToTry } from './code-window.ts';

const now = new Date('2027-03-02T09:00:00Z');

const windows = record({
  errorMs: integer({ min: -DAY_MS, max: DAY_MS }).chain((far) =>
    integer({ min: -20, max: 20 }).map((near) => (far % 2 ? far : near * MINUTE_MS)),
  ),
  lastDriftSteps: integer({ min: -20, max: 20 }),
}).map(({ errorMs, lastDriftSteps }) => ({
  times: [addMs(now, errorMs), now],
  lastDriftSteps,
  maxDriftSeconds: DEFAULT_SETTINGS.authenticatorDriftSeconds,
}));

test('a day’s 20 guesses meet at most 115 codes, whatever clocks they claim', async () => {
  await assert(
    property(windows, (window) => {
      const steps = Array.from({ length: 20 }, (_, wrong) => stepsToTry(window, wrong));

      expect(steps.flat().length).toBeLessThanOrEqual(115);
    }),
  );
});

test('the true time is always tried, and so is a last drift that is still allowed', async () => {
  await assert(
    property(windows, integer({ min: 0, max: 19 }), (window, wrong) => {
      const offsets = stepsToTry(window, wrong).map((step) => step - stepAt(now));

      expect(offsets).toContain(0);
      if (Math.abs(window.lastDriftSteps) <= 11) expect(offsets).toContain(window.lastDriftSteps);
    }),
  );
});
