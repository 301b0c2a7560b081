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

/** Answers how many of the items have a key. */
export function countBy<Item>(
  items: Item[],
  keyOf: (item: Item) => string | null | undefined,
): (key: string) => number {
  const groups = Map.groupBy(items, keyOf);

  return (key) => groups.get(key)?.length ?? 0;
}
