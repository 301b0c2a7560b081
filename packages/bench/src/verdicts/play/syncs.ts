import { inChunks } from '@fieldproof/shared/base/kernel/lists';
import type { SeededRandom } from '../../drill/seeded-random.ts';
import { type Call, type Day, type Fix, timeOn } from '../scene.ts';

/** Everyone syncs at the same few hours from the day's start, so that the worker runs once for all. */
const DURING_DAY_HOURS = [11, 14];
const EVENING_HOUR = 23.99;
const LATER_HOURS = [34, 58];

/** What a phone sends at one time: the points, and then the visits. */
export interface Sync {
  atMs: number;
  points: Fix[];
  calls: Call[];
}

const finishOf = (call: Call): number =>
  (call.departure ?? call.betterLocation ?? call.location).atMs;

export function syncsOf(random: SeededRandom, day: Day): Sync[] {
  const at = (hour: number): number => timeOn(day.dayNumber, hour);
  const afterwards = [EVENING_HOUR, ...LATER_HOURS];
  const hours = [...DURING_DAY_HOURS, ...afterwards];
  const nextAfter = (atMs: number): number =>
    hours.find((hour) => at(hour) >= atMs) ?? EVENING_HOUR;

  const hourOfCall = (call: Call): number => {
    if (call.store.enrolledAtMs) return nextAfter(call.store.enrolledAtMs);
    if (day.sync === 'as it goes') return nextAfter(finishOf(call));

    return day.sync === 'shuffled' ? random.pick(afterwards) : EVENING_HOUR;
  };

  const hourOfPoints = (points: Fix[]): number => {
    if (day.sync === 'as it goes') return nextAfter(points.at(-1)?.atMs ?? 0);
    if (day.sync === 'visits first') return random.pick(LATER_HOURS);

    return day.sync === 'shuffled' ? random.pick(afterwards) : EVENING_HOUR;
  };

  const inOrder = <Item>(items: Item[]): Item[] =>
    day.sync === 'shuffled' ? random.shuffle(items) : items;
  const chunkSize = day.sync === 'as it goes' ? 1 : Math.max(1, Math.ceil(day.route.length / 6));
  const points = Map.groupBy(inOrder(inChunks(day.route, chunkSize)), hourOfPoints);
  const calls = Map.groupBy(inOrder(day.calls), hourOfCall);

  return hours
    .filter((hour) => points.has(hour) || calls.has(hour))
    .map((hour) => ({
      atMs: at(hour),
      points: points.get(hour)?.flat() ?? [],
      calls: calls.get(hour) ?? [],
    }));
}
