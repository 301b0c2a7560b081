import { say } from '@fieldproof/cli/output';
import { until } from '@fieldproof/testkit/until';
import { type Bench, withWorker } from '../bench.ts';
import { type Figure, rateFigure } from '../figures.ts';
import { applyLoad, medianRate, type Rate, repeat, showRate } from '../load.ts';
import { countPushes } from '../push-counter.ts';
import type { Yardsticks } from './yardsticks.ts';

/** From the first POST to the last push. A push is written with the owners, follow-up and evidence. */
export async function carryVisits(
  { api, traffic }: Bench,
  pushes: { count(): number },
  amount: number,
): Promise<Rate> {
  const [startedMs, goal] = [performance.now(), pushes.count() + amount];
  const { p99Ms } = await applyLoad({
    url: api.url,
    next: traffic.nextVisit,
    status: 201,
    limit: { amount },
  });

  await until('every push', () => pushes.count() >= goal);

  return { perSecond: (1000 * amount) / (performance.now() - startedMs), p99Ms };
}

export async function measurePipeline(bench: Bench, { plainBuild }: Yardsticks): Promise<Figure[]> {
  const { runs, seconds } = bench;
  await using pushes = await countPushes(bench);

  say('Visits through to a received push');

  const rates = await withWorker(bench, async () => {
    await carryVisits(bench, pushes, 2000);

    return repeat(runs, async () =>
      showRate('visits', await carryVisits(bench, pushes, 1500 * seconds)),
    );
  });

  return [rateFigure('Visits through to a received push', medianRate(rates), 1.5, plainBuild)];
}
