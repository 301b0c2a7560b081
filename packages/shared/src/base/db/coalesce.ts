import { setImmediate } from 'node:timers/promises';
import { currentRequestIds, withRequestIds } from '../kernel/request-ids.ts';
import { isDatabaseOutage } from './errors.ts';

export interface CoalesceOptions {
  maxItems?: number;
}

interface Waiting<Item, Answer> {
  item: Item;
  requestIds: string[];
  resolve: (answer: Answer) => void;
  reject: (error: unknown) => void;
}

/**
 * Turns a function of a list into a function of one item: calls that arrive together share one
 * run, and those that arrive during it share the next. Nothing waits on a timer, and a run starts
 * only after its callers asked, so no answer is stale. `run` answers in order and must be safe to
 * repeat: a set that throws is halved until the bad item fails alone.
 */
export function coalesce<Item, Answer>(
  run: (items: Item[]) => Promise<Answer[]>,
  { maxItems = 200 }: CoalesceOptions = {},
): (item: Item) => Promise<Answer> {
  const waiting: Waiting<Item, Answer>[] = [];
  let isBusy = false;

  async function answerSet(set: Waiting<Item, Answer>[]): Promise<void> {
    try {
      const requestIds = [...new Set(set.flatMap((entry) => entry.requestIds))];
      const answers = await withRequestIds(requestIds, () => run(set.map(({ item }) => item)));

      set.forEach((entry, index) => entry.resolve(answers[index] as Answer));
    } catch (error) {
      if (set.length === 1 || isDatabaseOutage(error)) {
        for (const entry of set) entry.reject(error);
        return;
      }

      const half = Math.ceil(set.length / 2);
      await answerSet(set.slice(0, half));
      await answerSet(set.slice(half));
    }
  }

  async function runSets(): Promise<void> {
    isBusy = true;

    while (waiting.length > 0) {
      // Lets in the calls of this turn of the event loop.
      await setImmediate();
      await answerSet(waiting.splice(0, maxItems));
    }

    isBusy = false;
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, requestIds: currentRequestIds(), resolve, reject });
      if (!isBusy) void runSets();
    });
}
