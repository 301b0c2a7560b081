/** Chance that repeats: the same seed gives the same history. */
export interface SeededRandom {
  /** A whole number, both ends included. */
  between(least: number, most: number): number;
  chance(probability: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
}

/** The Park-Miller generator. */
const MODULUS = 2 ** 31 - 1;
const MULTIPLIER = 48_271;

export function createSeededRandom(seed: number): SeededRandom {
  let state = seed;

  const next = (): number => (state = (state * MULTIPLIER) % MODULUS) / MODULUS;
  const between = (least: number, most: number): number =>
    least + Math.floor(next() * (most - least + 1));

  return {
    between,
    chance: (probability) => next() < probability,
    pick: <Item>(items: readonly Item[]) => items[between(0, items.length - 1)] as Item,
  };
}
