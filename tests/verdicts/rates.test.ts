import { play } from '@fieldproof/bench/verdicts/play/play';
import { readPhoneLogs } from '@fieldproof/bench/verdicts/real-logs';
import { figureLines, missedTargets, missLines } from '@fieldproof/bench/verdicts/report';
import type { Scene } from '@fieldproof/bench/verdicts/scene';
import { madeUpScenes, realScenes } from '@fieldproof/bench/verdicts/scenes';
import { lacksOutsideData, outsidePath } from '@fieldproof/testkit/outside-data';
import { expect, test } from 'vitest';

const seed = 1;

test('made-up honest days pass, and every kind of false day is noticed', async () => {
  const outcomes = await play(madeUpScenes({ seed, rounds: 1 }), seed);

  expect(outcomes.flatMap(({ verdicts }) => verdicts).length).toBeGreaterThan(200);
  expect(missedTargets(outcomes), missLines(outcomes).join('\n')).toEqual([]);
});

test.skipIf(lacksOutsideData)('under 1% of honest visits on real logs are doubted', async () => {
  const logs = readPhoneLogs(outsidePath('data/phone-days'));
  const scenes = realScenes({ seed, rounds: 3 }, logs).filter(({ group }) => group === 'real');
  const outcomes = await play(scenes, seed);

  expect(outcomes.flatMap(({ verdicts }) => verdicts).length).toBeGreaterThan(200);
  expect(missedTargets(outcomes), missLines(outcomes).join('\n')).toEqual([]);
});

test('days that are labelled the wrong way round miss both targets', async () => {
  const relabelled = (kind: string, truth: 'honest' | 'false'): Scene[] =>
    madeUpScenes({ seed, rounds: 1 })
      .filter((scene) => scene.kind === kind)
      .map((scene) => ({
        ...scene,
        group: truth,
        days: scene.days.map((day) => ({ ...day, truth })),
      }));

  const outcomes = await play(
    [...relabelled('visits from 1 to 4 AM', 'honest'), ...relabelled('by car', 'false')],
    seed,
  );

  expect(missedTargets(outcomes)).toEqual([
    '1% or more of the honest visits on made-up days were doubted.',
    'A false day passed unseen: by car.',
  ]);
  expect(figureLines(outcomes)).toContain('False days noticed: 0 of 1 (0.00%)');
  expect(missLines(outcomes)).toContainEqual(expect.stringContaining('outside_hours: '));
});
