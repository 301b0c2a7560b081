import type { Point } from '@fieldproof/shared/contracts/geofence';
import { distanceMeters } from '@fieldproof/shared/geo/distance';

const MAX_RESTARTS = 300;

/** A pass weighs every pair of stops, so a very long day gets fewer restarts. */
const PAIR_BUDGET = 1_500_000;

/** Less is rounding, on which the search could go round for ever. */
const LEAST_GAIN_METERS = 1e-6;

/** Between two places, by their numbers. The step past the end of a path is free. */
type Gap = (from: number | undefined, to: number | undefined) => number;

/** Park and Miller's generator, so that the same stops always give the same order. */
function seededRandom(): (below: number) => number {
  let state = 1;

  return (below) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % below;
  };
}

/** 2-opt: reverses stretches of the path, in place, until none makes it shorter. */
function untangle(path: number[], gap: Gap): number[] {
  for (let hasGained = true; hasGained;) {
    hasGained = false;

    for (let first = 1; first < path.length; first++) {
      for (let last = first + 1; last < path.length; last++) {
        const removed = gap(path[first - 1], path[first]) + gap(path[last], path[last + 1]);
        const added = gap(path[first - 1], path[last]) + gap(path[first], path[last + 1]);
        if (removed - added < LEAST_GAIN_METERS) continue;

        path.splice(first, 0, ...path.splice(first, last - first + 1).reverse());
        hasGained = true;
      }
    }
  }

  return path;
}

/** Swaps two neighbouring stretches, which no single reversal undoes. */
function doubleBridge(path: number[], random: (below: number) => number): number[] {
  const [one, two, three] = [0, 0, 0].map(() => 1 + random(path.length)).sort((a, b) => a - b);

  return [
    path.slice(0, one),
    path.slice(two, three),
    path.slice(one, two),
    path.slice(three),
  ].flat();
}

/** A short way from `start` through every stop, in straight lines, that ends anywhere. */
export function shortestOrder<Stop extends Point>(start: Point, stops: Stop[]): Stop[] {
  const places = [start, ...stops];
  const meters = places.map((from) => places.map((to) => distanceMeters(from, to)));
  const gap: Gap = (from, to) =>
    from === undefined || to === undefined ? 0 : (meters[from]?.[to] ?? 0);
  const lengthOf = (path: number[]): number =>
    path.reduce((sum, place, index) => sum + gap(place, path[index + 1]), 0);

  const random = seededRandom();
  const restarts = Math.min(MAX_RESTARTS, PAIR_BUDGET / places.length ** 2);
  let best = untangle([...places.keys()], gap);

  for (let round = 0; round < restarts; round++) {
    // Every other round shakes twice, to get out of a deeper hollow.
    const shaken = doubleBridge(round % 2 ? doubleBridge(best, random) : best, random);
    const tried = untangle(shaken, gap);

    if (lengthOf(tried) < lengthOf(best) - LEAST_GAIN_METERS) best = tried;
  }

  return best.flatMap((place) => stops[place - 1] ?? []);
}
