import { setImmediate } from 'node:timers/promises';

/**
 * Turns a function of a list into a function of one item: the calls of one turn of the event loop
 * share a run, which answers in order. Unlike `coalesce`, it repeats no run and makes none wait.
 */
export function gather<Item, Answer>(
  run: (items: Item[]) => Promise<Answer[]>,
  maxItems: number,
): (item: Item) => Promise<Answer> {
  let open: { items: Item[]; answers: Promise<Answer[]> } | null = null;

  async function runSoon(items: Item[]): Promise<Answer[]> {
    await setImmediate();
    if (open?.items === items) open = null;

    return run(items);
  }

  return async (item) => {
    if (!open || open.items.length === maxItems) {
      const items: Item[] = [];

      open = { items, answers: runSoon(items) };
    }

    const { items, answers } = open;
    const index = items.push(item) - 1;

    return (await answers)[index] as Answer;
  };
}
