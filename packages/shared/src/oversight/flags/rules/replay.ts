import { only, unique } from '../../../base/kernel/lists.ts';
import { secondsBetween } from '../../../field/tracks/fix.ts';
import { type Day, type Doubt, doubtAll, inPairs, type SeenVisit } from '../day.ts';

// Traffic and talk never take the same number of minutes twice.

/** The time from one store to the next varies by at least this, from week to week. */
const LEAST_SPREAD_SECONDS = 120;
const LEAST_SPREAD_SHARE = 0.12;

/** A long gap may end at a set hour, so its length earns no more than this. */
const MOST_SPREAD_SECONDS = 300;

/** A copy may have a few of its visits changed. */
const MIN_LEGS = 3;
const MIN_SHARE_OF_LEGS = 0.7;

/** However many legs there are, a rep who is merely punctual is further off than this. */
const MAX_TYPICAL_OFF_SECONDS = 60;

/** How unlikely a likeness must be. A day is compared with about a dozen others. */
const MAX_CHANCE = 2e-4;

/** From one visit to the next. */
interface Leg {
  ends: [SeenVisit, SeenVisit];
  seconds: number;
}

/** A leg that both days have. */
interface Likeness extends Leg {
  offSeconds: number;
}

function legsOf(visits: SeenVisit[]): Map<string, Leg> {
  return new Map(
    inPairs(visits).map((ends) => [
      `${ends[0].retailerId} ${ends[1].retailerId}`,
      { ends, seconds: secondsBetween(ends[0].fix, ends[1].fix) },
    ]),
  );
}

function sumOfSquares(numbers: number[]): number {
  return numbers.reduce((sum, number) => sum + number ** 2, 0);
}

function inSpreads({ seconds, offSeconds }: Likeness): number {
  const spreadSeconds = Math.max(LEAST_SPREAD_SECONDS, LEAST_SPREAD_SHARE * seconds);

  return offSeconds / Math.min(spreadSeconds, MOST_SPREAD_SECONDS);
}

/** At most the chance that `degrees` bell curves add up to so small a sum of squares (chi-squared). */
function chanceOfSum(sum: number, degrees: number): number {
  if (degrees === 0) return 1;

  return degrees === 1
    ? Math.sqrt((2 * sum) / Math.PI)
    : (sum / degrees) * chanceOfSum(sum, degrees - 2);
}

function waysToChoose(count: number, among: number): number {
  return count === 0 ? 1 : (among / count) * waysToChoose(count - 1, among - 1);
}

function isTooAlike(closest: Likeness[], among: number): boolean {
  const count = closest.length;
  const typicalOffSeconds = Math.sqrt(
    sumOfSquares(closest.map(({ offSeconds }) => offSeconds)) / count,
  );
  const chance =
    waysToChoose(count, among) * chanceOfSum(sumOfSquares(closest.map(inSpreads)), count);

  return typicalOffSeconds <= MAX_TYPICAL_OFF_SECONDS && chance <= MAX_CHANCE;
}

function replayOf(earlier: SeenVisit[], later: SeenVisit[]): Doubt[] {
  const earlierLegs = legsOf(earlier);

  const shared = [...legsOf(later)]
    .flatMap(([stores, leg]): Likeness[] => {
      const twin = earlierLegs.get(stores);

      return twin
        ? [{ ...leg, offSeconds: Math.max(1, Math.abs(leg.seconds - twin.seconds)) }]
        : [];
    })
    .sort((one, other) => one.offSeconds - other.offSeconds);

  const least = Math.max(MIN_LEGS, MIN_SHARE_OF_LEGS * shared.length);

  for (let gaps = shared.length; gaps >= least; gaps -= 1) {
    const closest = shared.slice(0, gaps);
    if (!isTooAlike(closest, shared.length)) continue;

    const withinSeconds = Math.ceil(Math.max(...closest.map(({ offSeconds }) => offSeconds)));
    const params = { gaps, withinSeconds, date: only(earlier).localDate };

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
