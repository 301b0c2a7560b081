import { addDays, instantAt } from '@fieldproof/shared/base/kernel/calendar';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { only } from '@fieldproof/shared/base/kernel/lists';
import { Point } from '@fieldproof/shared/contracts/geofence';
import { centreOf, type Fix } from '@fieldproof/shared/field/tracks/fix';
import { pointAt } from '@fieldproof/shared/geo/distance';
import type { Actor } from '@fieldproof/shared/org/people/actor';
import { SAMPLE_SETTINGS } from '../sample.ts';
import { type Call, doorOf, entriesOf, type Entry, type Store, withTaps } from './calls.ts';
import { FALSE_DAY, INCIDENTS, NEGLECTED_CODES, VISITOR_EMAIL } from './plot.ts';
import type { SeededRandom } from './seeded-random.ts';
import { Walker } from './walker.ts';

/** Today's rounds began at least this long ago, so that there is a day to see at any hour. */
const HEAD_START_MS = 4 * HOUR_MS;

const LUNCH_AFTER_CALLS = 4;

/** One rep's day, as their phone recorded it. */
export interface Round {
  rep: Actor;
  startMs: number;
  /** Null while they are still out. */
  endMs: number | null;
  fixes: Fix[];
  entries: Entry[];
}

export interface Team {
  reps: Actor[];
  stores: Store[];
}

export interface Day {
  today: string;
  daysAgo: number;
  /** Nothing later has happened yet. */
  nowMs: number;
}

export function sampleTime(date: string, time: string): Date {
  return instantAt(date, time, SAMPLE_SETTINGS.timeZone);
}

export function isWeekend(date: string): boolean {
  return [0, 6].includes(new Date(date).getUTCDay());
}

function startOf(date: string, nowMs: number): number {
  const earlyMs = Math.max(nowMs - HEAD_START_MS, sampleTime(date, '00:00').getTime());

  return Math.min(sampleTime(date, '08:30').getTime(), earlyMs);
}

function callsOf(
  random: SeededRandom,
  rep: Actor,
  stores: Store[],
  { today, daysAgo }: Day,
): Call[] {
  const plotted = INCIDENTS.filter(
    (one) => one.daysAgo === daysAgo && one.repEmail === rep.email,
  ).map(({ storeCode, twist }) => ({
    twist,
    store: only(stores.filter(({ code }) => code === storeCode)),
  }));

  const own = stores.filter(
    ({ repEmail, code }) => repEmail === rep.email && !NEGLECTED_CODES.has(code),
  );

  if (daysAgo === FALSE_DAY.daysAgo && rep.email === FALSE_DAY.repEmail) {
    return own.map((store) => ({ store, twist: { kind: 'fakeGps' } }));
  }

  const isOff =
    daysAgo === 0
      ? rep.email === VISITOR_EMAIL
      : isWeekend(addDays(today, -daysAgo)) && random.chance(0.75);

  if (isOff && plotted.length === 0) return [];

  const usual = own
    .filter((store) => plotted.every((call) => call.store !== store))
    .filter((_store, index) => index === 0 || random.chance(0.8))
    .map((store) => ({ store }));

  // Early in the day, so that today's have happened by now.
  return usual.toSpliced(1, 0, ...plotted);
}

function walkRound(
  random: SeededRandom,
  rep: Actor,
  calls: Call[],
  date: string,
  startMs: number,
): Round {
  const centre = centreOf(calls.filter(({ twist }) => !twist).map(({ store }) => store));
  const walker = new Walker(random, pointAt(centre, 150, random.between(0, 359)), startMs);
  const entries: Entry[] = [];

  for (const [index, call] of calls.entries()) {
    if (call.twist?.kind === 'fromAfar') {
      const last = entries.at(-1);
      const lastMs = last ? Date.parse(last.visit.capturedAt) : startMs;

      entries.push(...entriesOf(random, call, date, lastMs + call.twist.afterMs));
      continue;
    }

    if (index === LUNCH_AFTER_CALLS) {
      walker.goTo(pointAt(call.store, 380, random.between(0, 359)));
      walker.stay(random.between(35, 55));
    }

    walker.goTo(doorOf(call));
    const arrival = walker.fixes.at(-1);

    walker.stay(random.between(6, 12));
    const made = entriesOf(random, call, date, walker.nowMs);

    walker.stay(random.between(16, 36));
    entries.push(...made.map((entry) => withTaps(entry, arrival, walker.fixes.at(-1))));
  }

  walker.goTo(centre);

  return { rep, startMs, endMs: walker.nowMs, fixes: walker.fixes, entries };
}

/** The phone stands at home, and on each pin in turn, with nothing in between. */
function fakeRound(
  random: SeededRandom,
  rep: Actor,
  calls: Call[],
  date: string,
  startMs: number,
): Round {
  const fixes: Fix[] = [];
  const nowMs = (): number => startMs + fixes.length * 30 * SECOND_MS;

  function standAt({ latitude, longitude }: Point, minutes: number): void {
    for (let count = 2 * minutes; count > 0; count--) {
      fixes.push({ latitude, longitude, accuracyMeters: 5, atMs: nowMs() });
    }
  }

  standAt(pointAt(only(calls).store, 3000, 200), 20);

  const entries = calls.flatMap((call) => {
    standAt(call.store, random.between(6, 12));
    const made = entriesOf(random, call, date, nowMs());
    standAt(call.store, random.between(10, 20));

    return made;
  });

  return { rep, startMs, endMs: nowMs(), fixes, entries };
}

function until(nowMs: number, round: Round): Round {
  return {
    ...round,
    endMs: round.endMs !== null && round.endMs <= nowMs ? round.endMs : null,
    fixes: round.fixes.filter(({ atMs }) => atMs <= nowMs),
    entries: round.entries.filter(({ atMs }) => atMs <= nowMs),
  };
}

/** The rounds of everyone who was out on a day. */
export function roundsOf(random: SeededRandom, { reps, stores }: Team, day: Day): Round[] {
  const date = addDays(day.today, -day.daysAgo);
  const earliestMs =
    day.daysAgo === 0 ? startOf(date, day.nowMs) : sampleTime(date, '08:30').getTime();

  return reps.flatMap((rep) => {
    const calls = callsOf(random, rep, stores, day);
    const startMs = earliestMs + random.between(0, 40) * MINUTE_MS;

    if (calls.length === 0 || startMs > day.nowMs) return [];

    const play = calls[0]?.twist?.kind === 'fakeGps' ? fakeRound : walkRound;

    return [until(day.nowMs, play(random, rep, calls, date, startMs))];
  });
}
