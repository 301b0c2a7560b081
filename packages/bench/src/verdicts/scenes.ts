import { times } from '../drill/organisation.ts';
import { seededRandomFor } from '../drill/seeded-random.ts';
import { FALSE_KINDS } from './days/false.ts';
import { HONEST_KINDS } from './days/honest.ts';
import { near } from './days/movement.ts';
import type { Maker } from './days/working-day.ts';
import { dayOnLog, type PhoneLog } from './real-logs.ts';
import type { Day, Group, Scene } from './scene.ts';

/** A log holds only a few stays. */
const LOG_PLAYS_PER_ROUND = 5;

/** Far inland, because an import doubts stores at sea: India, Brazil, Canada and Australia. */
const HEARTLANDS = [
  { latitude: 22, longitude: 79 },
  { latitude: -12, longitude: -50 },
  { latitude: 55, longitude: -108 },
  { latitude: -25, longitude: 134 },
];
const HEARTLAND_METERS = 400_000;

export interface Draw {
  seed: number;
  rounds: number;
}

export function madeUpScenes({ seed, rounds }: Draw): Scene[] {
  const scenesOf = (group: Group, makers: Record<string, Maker>): Scene[] =>
    Object.entries(makers).flatMap(([kind, make]) =>
      times(rounds, (round) => {
        const random = seededRandomFor(seed, `${kind} ${round}`);
        const home = near(random, random.pick(HEARTLANDS), 0, HEARTLAND_METERS);

        return { group, kind, round, ...make(random, home) };
      }),
    );

  return [...scenesOf('honest', HONEST_KINDS), ...scenesOf('false', FALSE_KINDS)];
}

/** Each play has a rep and a longitude of its own, so that no two look like one person's. */
export function realScenes({ seed, rounds }: Draw, logs: PhoneLog[]): Scene[] {
  const plays = logs.flatMap((log) =>
    times(rounds * LOG_PLAYS_PER_ROUND, (round) => ({ log, round })),
  );

  return plays.flatMap(({ log, round }, index): Scene[] => {
    const kind = log.name;
    const longitude = 10 + (150 * index) / plays.length;
    const dayAt = (at: number): Day => dayOnLog(seededRandomFor(seed, `${kind} ${round}`), log, at);

    return [
      { group: 'real', kind, round, days: [dayAt(longitude)] },
      { group: 'real without route', kind, round, days: [{ ...dayAt(-longitude), route: [] }] },
    ];
  });
}
