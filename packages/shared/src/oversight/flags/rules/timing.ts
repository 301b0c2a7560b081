import { MINUTE_MS } from '../../../base/kernel/clock.ts';
import { only, unique } from '../../../base/kernel/lists.ts';
import { secondsBetween } from '../../../field/tracks/fix.ts';
import { type Day, type Doubt, doubtAll, inPairs, type SeenVisit } from '../day.ts';

// Talking to a shopkeeper takes minutes, and never the same number of them.

/** A short burst can be true, among closed stalls. A long one cannot. */
const RUSHES = [
  { visits: 5, withinMs: 6 * MINUTE_MS },
  { visits: 10, withinMs: 22 * MINUTE_MS },
];

const LONGEST_RUSH_MS = Math.max(...RUSHES.map(({ withinMs }) => withinMs));

const REPLAY_TOLERANCES_SECONDS = [2, 5, 15, 30, 60];
const MIN_REPLAYED_LEGS = 3;
const MIN_REPLAYED_SHARE = 0.7;

/** How unlikely a likeness must be. A day is compared with about a dozen others. */
const MAX_CHANCE = 2e-4;

/** Traffic and talk make the time from one store to the next vary by at least this, from week to week. */
const LEAST_SPREAD_SECONDS = 120;
const LEAST_SPREAD_SHARE = 0.12;

/** A long gap may end at a set hour, so its length earns no more than this. */
const MOST_SPREAD_SECONDS = 300;

export function rushedVisits({ visits }: Day): Doubt[] {
  const rushed = new Set<SeenVisit>();

  for (const rush of RUSHES) {
    for (const [index, first] of visits.entries()) {
      const last = visits[index + rush.visits - 1];
      if (!last || last.fix.atMs - first.fix.atMs > rush.withinMs) continue;

      for (const visit of visits.slice(index, index + rush.visits)) rushed.add(visit);
    }
  }

  // Each rush is told apart, so that its numbers are its own.
  const runs: SeenVisit[][] = [];

  for (const visit of visits.filter((each) => rushed.has(each))) {
    const run = runs.at(-1);
    const lastMs = run?.at(-1)?.fix.atMs ?? -Infinity;

    if (run && visit.fix.atMs - lastMs <= LONGEST_RUSH_MS) run.push(visit);
    else runs.push([visit]);
  }

  return runs.flatMap((run) => {
    const seconds = secondsBetween(only(run).fix, (run.at(-1) as SeenVisit).fix);
    const stores = unique(run.map(({ retailerId }) => retailerId)).length;

    return doubtAll(run, {
      reason: 'rushed_visits',
      params: { visits: run.length, stores, seconds },
    });
  });
}

/** From one visit to the next. */
interface Leg {
  ends: [SeenVisit, SeenVisit];
  seconds: number;
}

function legsOf(visits: SeenVisit[]): Map<string, Leg> {
  return new Map(
    inPairs(visits).map((ends) => [
      `${ends[0].retailerId} ${ends[1].retailerId}`,
      { ends, seconds: secondsBetween(ends[0].fix, ends[1].fix) },
    ]),
  );
}

/** That an honest leg comes out this close to an earlier one: the peak of a bell curve, times the width. */
function chanceOfRepeat({ seconds }: Leg, toleranceSeconds: number): number {
  const spreadSeconds = Math.max(LEAST_SPREAD_SECONDS, LEAST_SPREAD_SHARE * seconds);

  return (0.8 * toleranceSeconds) / Math.min(spreadSeconds, MOST_SPREAD_SECONDS);
}

function waysToChoose(count: number, among: number): number {
  return Array.from({ length: count }, (_, index) => (among - index) / (index + 1)).reduce(
    (ways, factor) => ways * factor,
    1,
  );
}

function replayOf(earlier: SeenVisit[], later: SeenVisit[]): Doubt[] {
  const earlierLegs = legsOf(earlier);

  const shared = [...legsOf(later)].flatMap(([stores, leg]) => {
    const twin = earlierLegs.get(stores);

    return twin ? [{ ...leg, offSeconds: Math.abs(leg.seconds - twin.seconds) }] : [];
  });

  for (const withinSeconds of REPLAY_TOLERANCES_SECONDS) {
    const alike = shared.filter(({ offSeconds }) => offSeconds <= withinSeconds);
    if (alike.length < Math.max(MIN_REPLAYED_LEGS, MIN_REPLAYED_SHARE * shared.length)) continue;

    const chance = alike.reduce(
      (product, leg) => product * chanceOfRepeat(leg, withinSeconds),
      waysToChoose(alike.length, shared.length),
    );
    if (chance > MAX_CHANCE) continue;

    const params = { gaps: alike.length, withinSeconds, date: only(earlier).localDate };

    return doubtAll(unique(shared.flatMap(({ ends }) => ends)), { reason: 'replayed_day', params });
  }

  return [];
}

/** The later of the two days is doubted. */
export function replayedDay({ date, visits, returns }: Day): Doubt[] {
  return [...Map.groupBy(returns, ({ localDate }) => localDate)].flatMap(([otherDate, others]) =>
    otherDate < date ? replayOf(others, visits) : replayOf(visits, others),
  );
}
