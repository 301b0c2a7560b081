import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { say } from '@fieldproof/cli/output';
import { type Bench, type BenchOptions, openBench } from './bench.ts';
import { type Figure, tableOf } from './figures.ts';
import { measureDeliveryReports } from './measures/delivery-reports.ts';
import { measureImports } from './measures/imports.ts';
import { measureIntake } from './measures/intake.ts';
import { measureMemory } from './measures/memory.ts';
import { measurePipeline } from './measures/pipeline.ts';
import { measurePlans } from './measures/plans.ts';
import { measurePoints } from './measures/points.ts';
import { measureReminders } from './measures/reminders.ts';
import { measureRouteDisk } from './measures/route-disk.ts';
import { measureGrowth, measureReads } from './measures/scale.ts';
import { measureTextedVisits } from './measures/texted.ts';
import { measureVisitDisk } from './measures/visit-disk.ts';
import { measureYardsticks, type Yardsticks } from './measures/yardsticks.ts';
import { measureYearOfReports } from './measures/year.ts';

const MEASURES: Record<string, (bench: Bench, yardsticks: Yardsticks) => Promise<Figure[]>> = {
  pipeline: measurePipeline,
  texted: measureTextedVisits,
  points: measurePoints,
  routes: measureRouteDisk,
  reports: measureDeliveryReports,
  reminders: measureReminders,
  plans: measurePlans,
  memory: measureMemory,
  disk: measureVisitDisk,
};

const NAMES = ['intake', ...Object.keys(MEASURES), 'scale', 'imports', 'year'];

const { values } = parseArgs({
  options: {
    only: { type: 'string', default: NAMES.join() },
    queue: { type: 'string', default: 'redis' },
    runs: { type: 'string', default: '3' },
    seconds: { type: 'string', default: '8' },
    'memory-minutes': { type: 'string', default: '10' },
    profile: { type: 'string' },
  },
});

const wanted = new Set(values.only.split(','));
const unknown = wanted.difference(new Set(NAMES));
if (unknown.size > 0) throw new Error(`There is no measure "${[...unknown].join()}".`);

const options: BenchOptions = {
  queue: values.queue === 'postgres' ? 'postgres' : 'redis',
  runs: Number(values.runs),
  seconds: Number(values.seconds),
  memoryMinutes: Number(values['memory-minutes']),
  profileFolder: values.profile,
};

async function measureLargeCompany(): Promise<Figure[]> {
  await using cleanup = new AsyncDisposableStack();

  const bench = await openBench(cleanup, options);

  // First, while the database still holds just what was seeded.
  const smallReads = wanted.has('scale') ? await measureReads(bench) : null;

  const { yardsticks, intake } = await measureYardsticks(bench);
  const figures = measureIntake(intake, yardsticks);

  for (const [name, measure] of Object.entries(MEASURES)) {
    if (wanted.has(name)) figures.push(...(await measure(bench, yardsticks)));
  }

  if (smallReads) figures.push(...(await measureGrowth(bench, smallReads, intake)));
  if (wanted.has('imports')) figures.push(...(await measureImports(bench)));

  return figures;
}

const figures = wanted.difference(new Set(['year'])).size > 0 ? await measureLargeCompany() : [];

if (wanted.has('year')) figures.push(...(await measureYearOfReports(options)));

say('', `${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`, '');
say(tableOf(figures));
