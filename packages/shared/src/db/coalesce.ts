import { currentRequestIds, withRequestIds } from '../kernel/request-ids.ts';
import { isDatabaseOutage } from './errors.ts';

export interface CoalesceOptions {
  maxItems?: number;
  /** Sets in flight. While that many run, newcomers gather into the next one. */
  maxRunning?: number;
}

interface Waiting<Item, Answer> {
  item: Item;
  requestIds: string[];
  resolve: (answer: Answer) => void;
  reject: (error: unknown) => void;
}

/**
 * Turns a function of a list into a function of one item: calls that arrive together share one
 * run. Nothing waits on a timer, and a run starts only after its callers asked, so no answer is
 * stale. `run` answers in order and must be safe to repeat: a set that throws is halved until the
 * bad item fails alone.
 */
export function coalesce<Item, Answer>(
  run: (items: Item[]) => Promise<Answer[]>,
  { maxItems = 200, maxRunning = 1 }: CoalesceOptions = {},
): (item: Item) => Promise<Answer> {
  const waiting: Waiting<Item, Answer>[] = [];
  let running = 0;
  let isStartPlanned = false;

  async function settle(set: Waiting<Item, Answer>[]): Promise<void> {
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
      await settle(set.slice(0, half));
      await settle(set.slice(half));
    }
  }

  function startSets(): void {
    isStartPlanned = false;

    while (waiting.length > 0 && running < maxRunning) {
      running += 1;

      void settle(waiting.splice(0, maxItems)).then(() => {
        running -= 1;
        planStart();
      });
    }
  }

  function planStart(): void {
    if (isStartPlanned || waiting.length === 0) return;

    isStartPlanned = true;
    setImmediate(startSets);
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, requestIds: currentRequestIds(), resolve, reject });
      planStart();
    });
}
