import { hash } from 'node:crypto';
import { only } from '@fieldproof/shared/base/kernel/lists';

/** Choices that follow from a seed. */
export interface Dice {
  /** From `least` up to `most`. */
  between(least: number, most: number): number;
  chance(share: number): boolean;
  pick<Item>(items: readonly Item[]): Item;
  shuffle<Item>(items: readonly Item[]): Item[];
}

/** Each purpose has its own dice, so that timing in one cannot change the choices of another. */
export function diceFor(seed: number, purpose: string): Dice {
  let rolls = 0;

  const roll = (): number =>
    hash('sha256', `${seed} ${purpose} ${rolls++}`, 'buffer').readUInt32BE() / 2 ** 32;

  const shuffle: Dice['shuffle'] = (items) =>
    items
      .map((item) => ({ item, rank: roll() }))
      .sort((a, b) => a.rank - b.rank)
      .map(({ item }) => item);

  return {
    between: (least, most) => least + roll() * (most - least),
    chance: (share) => roll() < share,
    pick: (items) => only(shuffle(items)),
    shuffle,
  };
}
