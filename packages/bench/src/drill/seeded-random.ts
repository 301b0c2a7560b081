import { hash } from 'node:crypto';
import { only } from '@fieldproof/shared/base/kernel/lists';

/** Choices that follow from a seed. */
export interface SeededRandom {
  /** From `least` up to `most`. */
  between(least: number, most: number): number;
  chance(share: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  shuffle<Item>(items: readonly Item[]): Item[];
}

/** Each purpose has its own sequence, so timing in one cannot change the choices of another. */
export function seededRandomFor(seed: number, purpose: string): SeededRandom {
  let drawn = 0;

  const next = (): number =>
    hash('sha256', `${seed} ${purpose} ${drawn++}`, 'buffer').readUInt32BE() / 2 ** 32;

  const shuffle: SeededRandom['shuffle'] = (items) =>
    items
      .map((item) => ({ item, rank: next() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);

  return {
    between: (least, most) => least + next() * (most - least),
    chance: (share) => next() < share,
    pick: (items) => only(shuffle(items)),
    shuffle,
  };
}
