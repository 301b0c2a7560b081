import { setImmediate } from 'node:timers/promises';
import { SECOND_MS } from '../kernel/clock.ts';
import { currentRequestIds, withRequestIds } from '../kernel/request-ids.ts';
import { type DeadlineName, withDeadline } from './deadlines.ts';
import { isDatabaseOutage } from './errors.ts';

export interface CoalesceOptions {
  maxItems?: number;
  deadline?: DeadlineName;
  /** After this long a set counts as stuck, and the next one starts beside it. */
  patienceMs?: number;
}

/** Stuck sets hold a connection each, and must leave some for other work. */
const MAX_STUCK_SETS = 4;

interface Waiting<Item, Answer> {
  item: Item;
  requestIds: string[];
  resolve: (answer: Answer) => void;
  reject: (error: unknown) => void;
}

/**
 * Turns a function of a list into a function of one item: calls that arrive together share one
 * run, and those that arrive during it share the next. A run starts only after its callers asked, so
 * no answer is stale. `run` answers in order and must be safe to repeat, and to run beside itself:
 * a set that throws is halved until the bad item fails alone, and one that is stuck is overtaken.
 */
export function coalesce<Item, Answer>(
  run: (items: Item[]) => Promise<Answer[]>,
  { maxItems = 200, deadline = 'ordinary', patienceMs = SECOND_MS }: CoalesceOptions = {},
): (item: Item) => Promise<Answer> {
  const waiting: Waiting<Item, Answer>[] = [];
  const stuck = new Set<Promise<unknown>>();
  let isBusy = false;

  async function answerSet(set: Waiting<Item, Answer>[]): Promise<void> {
    try {
      const requestIds = [...new Set(set.flatMap((entry) => entry.requestIds))];
      const answers = await withRequestIds(requestIds, () =>
        withDeadline(deadline, () => run(set.map(({ item }) => item))),
      );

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

  async function untilDoneOrStuck(running: Promise<void>): Promise<void> {
    const isDone = await new Promise<boolean>((resolve) => {
      const timer = setTimeout(resolve, patienceMs, false);

      void running.then(() => {
        clearTimeout(timer);
        resolve(true);
      });
    });
    if (isDone) return;

    const ending: Promise<unknown> = running.then(() => stuck.delete(ending));

    stuck.add(ending);
    if (stuck.size >= MAX_STUCK_SETS) await Promise.race(stuck);
  }

  async function runSets(): Promise<void> {
    isBusy = true;

    while (waiting.length > 0) {
      // Lets in the calls of this turn of the event loop.
      await setImmediate();
      await untilDoneOrStuck(answerSet(waiting.splice(0, maxItems)));
    }

    isBusy = false;
  }

  return (item) =>
    new Promise((resolve, reject) => {
      waiting.push({ item, requestIds: currentRequestIds(), resolve, reject });
      if (!isBusy) void runSets();
    });
}
