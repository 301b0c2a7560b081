import { type Fix, roughMeters, secondsBetween } from './fix.ts';

/** Worse than this, a fix comes from a cell tower and says little about the street. */
const MAX_ACCURACY_METERS = 200;

/** About 250 km/h. */
const MAX_GROUND_METERS_PER_SECOND = 70;
const STEP_SLACK_METERS = 30;

/** A gap this long may hide a flight or a fast train, so any step across it is believed. */
const MIN_FLIGHT_SECONDS = 30 * 60;

/** An impossible step costs as much as dropping this many fixes. */
const IMPOSSIBLE_STEP_COST = 60;

/** A false excursion takes two impossible steps, so a longer one is never worth dropping. */
const LOOK_BACK_FIXES = 2 * IMPOSSIBLE_STEP_COST;

/** In metres a second each second. Real turns can be sharper, but cutting those loses little. */
const MAX_ACCELERATION = 1;

const MIN_SPIKE_METERS = 1000;
const MIN_SPIKE_METERS_PER_SECOND = 25;

interface Chain {
  fix: Fix;
  previous: Chain | null;
  /** The fixes kept, less the cost of the impossible steps between them. */
  score: number;
  /** The best score of this chain and of all that end earlier. */
  bestScoreSoFar: number;
}

function isPossibleStep(from: Fix, to: Fix): boolean {
  const seconds = secondsBetween(from, to);

  return (
    seconds >= MIN_FLIGHT_SECONDS ||
    roughMeters(from, to) <= STEP_SLACK_METERS + MAX_GROUND_METERS_PER_SECOND * seconds
  );
}

function bestChainEndingAt(fix: Fix, earlier: Chain[]): Chain {
  let previous: Chain | null = null;
  let score = 0;

  for (let back = 1; back <= LOOK_BACK_FIXES; back += 1) {
    const chain = earlier.at(-back);
    if (!chain || chain.bestScoreSoFar <= score) break;

    const joined = chain.score - (isPossibleStep(chain.fix, fix) ? 0 : IMPOSSIBLE_STEP_COST);

    if (joined > score) {
      previous = chain;
      score = joined;
    }
  }

  return {
    fix,
    previous,
    score: score + 1,
    bestScoreSoFar: Math.max(score + 1, earlier.at(-1)?.bestScoreSoFar ?? 0),
  };
}

/**
 * The largest set of fixes that one traveller could have made. Trusting each fix in turn would be
 * simpler, but one false fix at the start would then disown the rest of the day.
 */
function likeliestChain(fixes: Fix[]): Fix[] {
  const chains: Chain[] = [];
  for (const fix of fixes) chains.push(bestChainEndingAt(fix, chains));

  const kept: Fix[] = [];
  let chain = chains.findLast(({ score, bestScoreSoFar }) => score === bestScoreSoFar) ?? null;

  for (; chain; chain = chain.previous) kept.push(chain.fix);

  return kept.reverse();
}

/** With minutes between fixes a jump is slow enough to be possible, but nobody turns on the spot. */
function isSpike(before: Fix, fix: Fix, after: Fix): boolean {
  const excursionMeters = Math.min(roughMeters(before, fix), roughMeters(fix, after));

  return (
    excursionMeters > Math.max(MIN_SPIKE_METERS, 2 * roughMeters(before, after)) &&
    2 * excursionMeters > MIN_SPIKE_METERS_PER_SECOND * secondsBetween(before, after)
  );
}

/** A detour too sharp for the time that it took. */
function isSwerve(before: Fix, fix: Fix, after: Fix): boolean {
  const detourMeters =
    roughMeters(before, fix) + roughMeters(fix, after) - roughMeters(before, after);

  return detourMeters > MAX_ACCELERATION * secondsBetween(before, fix) * secondsBetween(fix, after);
}

function isFalseTurn(before: Fix | undefined, fix: Fix | undefined, after: Fix): boolean {
  return !!before && !!fix && (isSpike(before, fix, after) || isSwerve(before, fix, after));
}

function isPrecise(fix: Fix): boolean {
  return (fix.accuracyMeters ?? 0) <= MAX_ACCURACY_METERS;
}

/** Takes fixes in time order, and drops those that are coarse or out of the others' reach. */
export function withoutJumps(fixes: Fix[]): Fix[] {
  const kept: Fix[] = [];

  for (const fix of likeliestChain(fixes.filter(isPrecise))) {
    while (isFalseTurn(kept.at(-2), kept.at(-1), fix)) kept.pop();
    kept.push(fix);
  }

  return kept;
}
