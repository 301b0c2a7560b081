import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';

/** One promise of the product. It held if there are no problems. */
export interface Finding {
  claim: string;
  measured?: string;
  problems: string[];
}

export function unless(holds: boolean, problem: string): string[] {
  return holds ? [] : [problem];
}

export function isHeld({ problems }: Finding): boolean {
  return problems.length === 0;
}

export function inSeconds(ms: number): string {
  return `${Math.round(ms / SECOND_MS)} s`;
}

/** As the processes' logs give it. */
export function timeOfDay(atMs: number): string {
  return new Date(atMs).toISOString().slice(11, 19);
}

/** Answers how many of the items have a key. */
export function countBy<Item>(
  items: Item[],
  keyOf: (item: Item) => string | null | undefined,
): (key: string) => number {
  const groups = Map.groupBy(items, keyOf);

  return (key) => groups.get(key)?.length ?? 0;
}
