import { say } from '@fieldproof/cli/output';
import { until } from '@fieldproof/testkit/until';
import { type Bench, withWorker } from '../bench.ts';
import { bytesOnDisk } from '../disk.ts';
import { type Figure, rateFigure, whole } from '../figures.ts';
import { applyLoad, medianRate, type Rate, repeat, showRate } from '../load.ts';
import { countPushes } from '../push-counter.ts';
import type { Yardsticks } from './yardsticks.ts';

/** A third less than 0.1.0's 4,140. */
const MAX_BYTES_PER_VISIT = 2760;

/** From the first POST to the last push. A push is written with the owners, follow-up and evidence. */
export async function measurePipeline(bench: Bench, { plainBuild }: Yardsticks): Promise<Figure[]> {
  const { api, traffic, runs, seconds } = bench;
  await using pushes = await countPushes(bench);

  async function carry(amount: number): Promise<Rate> {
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

  say('Visits through to a received push');

  const bytesBefore = await bytesOnDisk(bench.deps);

  const rates = await withWorker(bench, async () => {
    await carry(2000);

    return repeat(runs, async () => showRate('visits', await carry(1500 * seconds)));
  });

  const bytes = ((await bytesOnDisk(bench.deps)) - bytesBefore) / pushes.count();

  return [
    rateFigure('Visits through to a received push', medianRate(rates), 1.5, plainBuild),
    {
      measure: 'Disk for a visit with all that follows it',
      result: `${whole(bytes)} B`,
      target: `${whole(MAX_BYTES_PER_VISIT)} B`,
      isMet: bytes <= MAX_BYTES_PER_VISIT,
    },
  ];
}
