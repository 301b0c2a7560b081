import { say } from '@fieldproof/cli/output';
import { trackPoints } from '@fieldproof/shared/base/db/schema/tracks';
import type { Bench } from '../bench.ts';
import { type Figure, rateFigure } from '../figures.ts';
import { applyLoad, medianRate, type Rate, repeat, showRate } from '../load.ts';
import { POINTS_PER_BATCH } from '../traffic.ts';
import type { Yardsticks } from './yardsticks.ts';

export async function measurePoints(bench: Bench, { oneInsert }: Yardsticks): Promise<Figure[]> {
  const { api, deps, runs, seconds } = bench;

  say('GPS points');
  const next = await bench.traffic.points();

  async function store(amount: number): Promise<Rate> {
    const before = await deps.db.$count(trackPoints);
    const { perSecond, p99Ms } = await applyLoad({
      url: api.url,
      next,
      status: 200,
      limit: { amount },
    });

    // A discarded point is answered with 200 too.
    const stored = (await deps.db.$count(trackPoints)) - before;

    return { perSecond: (perSecond * stored) / amount, p99Ms };
  }

  await store(5000);

  const rates = await repeat(runs, async () => showRate('points', await store(1000 * seconds)));
  const measure = `GPS points, in batches of ${POINTS_PER_BATCH}`;

  return [rateFigure(measure, medianRate(rates), 10, oneInsert)];
}
