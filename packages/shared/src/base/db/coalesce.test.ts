import { array, assert, asyncProperty, integer } from 'fast-check';
import { expect, test } from 'vitest';
import { currentRequestIds, withRequestIds } from '../kernel/request-ids.ts';
import { coalesce } from './coalesce.ts';

test('calls that arrive together share a run, which acts for all their requests', async () => {
  const runs = [];
  const double = coalesce(async (items) => {
    runs.push([items, currentRequestIds()]);

    return items.map((item) => item * 2);
  });

  const answers = await Promise.all([1, 2].map((n) => withRequestIds([`r${n}`], () => double(n))));

  expect(answers).toEqual([2, 4]);
  expect(runs).toEqual([
    [
      [1, 2],
      ['r1', 'r2'],
    ],
  ]);
});

test('a bad item fails alone, and every other gets its own answer', async () => {
  await assert(
    asyncProperty(
      array(integer({ min: -3, max: 20 })),
      integer({ min: 1, max: 8 }),
      async (items, maxItems) => {
        const root = coalesce(
          async (set) => {
            if (set.some((item) => item < 0)) throw new Error('negative');

            return set.map(Math.sqrt);
          },
          { maxItems },
        );

        const answers = await Promise.all(items.map((item) => root(item).catch(() => NaN)));

        expect(answers).toEqual(items.map(Math.sqrt));
      },
    ),
  );
});

test('an outage fails the whole set after one try', async () => {
  let tries = 0;
  const call = coalesce(async () => {
    tries += 1;
    throw Object.assign(new Error('refused'), { code: 'ECONNREFUSED' });
  });

  const outcomes = await Promise.allSettled([call(1), call(2), call(3)]);

  expect([tries, outcomes.map(({ status }) => status)]).toEqual([1, Array(3).fill('rejected')]);
});

test('a stuck set is overtaken, and still answered when it ends', async () => {
  const stuck = Promise.withResolvers<void>();
  const started = Promise.withResolvers<void>();

  const call = coalesce(
    async (items: string[]) => {
      started.resolve();
      if (items.includes('first')) await stuck.promise;

      return items;
    },
    { patienceMs: 1 },
  );

  const first = call('first');
  await started.promise;

  expect(await call('behind')).toBe('behind');

  stuck.resolve();
  expect(await first).toBe('first');
});
