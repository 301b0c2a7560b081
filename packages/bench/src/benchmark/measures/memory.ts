import { execFileSync } from 'node:child_process';
import { say } from '@fieldproof/cli/output';
import type { Program } from '../../cluster/program.ts';
import { type Bench, withWorker } from '../bench.ts';
import { type Figure, median, whole } from '../figures.ts';
import { applyLoad } from '../load.ts';
import { countPushes } from '../push-counter.ts';
import { POINTS_PER_BATCH } from '../traffic.ts';

const POINTS_PER_SECOND = 5000;
const VISITS_PER_SECOND = 300;
const SAMPLE_EVERY_MS = 2000;

const MAX_MEGABYTES = 300;
const MAX_GROWTH = 1.1;

export function residentMegabytes(program: Program): number {
  const kibibytes = Number(execFileSync('ps', ['-o', 'rss=', '-p', String(program.pid())]));

  return (kibibytes * 1024) / 1e6;
}

/** The first fifth is the warm-up, so growth is from the second to the last. */
function memoryFigure(name: string, samples: number[]): Figure {
  const fifth = Math.ceil(samples.length / 5);
  const [early, late] = [median(samples.slice(fifth, 2 * fifth)), median(samples.slice(-fifth))];
  const peak = Math.max(...samples);

  return {
    measure: `Memory of the ${name}`,
    result: `${whole(early)} MB early, ${whole(late)} MB late, peak ${whole(peak)} MB`,
    target: `${MAX_MEGABYTES} MB, and flat`,
    isMet: peak < MAX_MEGABYTES && late < early * MAX_GROWTH,
  };
}

/** Under the steady load of a working day, with every visit carried through to its push. */
export async function measureMemory(bench: Bench): Promise<Figure[]> {
  const { api, worker, traffic, memoryMinutes } = bench;
  const duration = 60 * memoryMinutes;
  const samples = { api: [] as number[], worker: [] as number[] };

  say(`Memory, over ${memoryMinutes} minutes`);

  await using pushes = await countPushes(bench);
  const nextPoints = await traffic.points();

  function sample(): void {
    samples.api.push(residentMegabytes(api));
    samples.worker.push(residentMegabytes(worker));
    if (samples.api.length % 30 > 0) return;

    const [ofApi, ofWorker] = [samples.api.at(-1) ?? 0, samples.worker.at(-1) ?? 0];
    say(`  API ${whole(ofApi)} MB, worker ${whole(ofWorker)} MB, ${whole(pushes.count())} pushes`);
  }

  await withWorker(bench, async () => {
    using _sampling = setInterval(sample, SAMPLE_EVERY_MS);

    const loads = [
      { next: traffic.nextVisit, status: 201, overallRate: VISITS_PER_SECOND },
      { next: nextPoints, status: 200, overallRate: POINTS_PER_SECOND / POINTS_PER_BATCH },
    ];

    await Promise.all(
      loads.map(({ next, status, overallRate }) =>
        applyLoad({ url: api.url, next, status, limit: { duration, overallRate } }),
      ),
    );
  });

  return [memoryFigure('API', samples.api), memoryFigure('worker', samples.worker)];
}
