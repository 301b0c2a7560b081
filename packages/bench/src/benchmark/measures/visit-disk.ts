import { say } from '@fieldproof/cli/output';
import { withDeadline } from '@fieldproof/shared/base/db/deadlines';
import { type Bench, withWorker } from '../bench.ts';
import { bytesOnDisk } from '../disk.ts';
import { type Figure, whole } from '../figures.ts';
import { countPushes } from '../push-counter.ts';
import { carryVisits } from './pipeline.ts';

const VISITS = 6500;

/** A third less than the 4,430 that 0.1.0 takes for the same visits. */
const MAX_BYTES = 2950;

/** Without the old versions of rows, whose space Postgres uses again. */
async function liveBytes({ deps }: Bench): Promise<number> {
  await withDeadline('bulk', () => deps.pool.query('vacuum full'));

  return bytesOnDisk(deps);
}

export async function measureVisitDisk(bench: Bench): Promise<Figure[]> {
  await using pushes = await countPushes(bench);

  say('Disk for a visit');

  const bytesBefore = await liveBytes(bench);
  await withWorker(bench, () => carryVisits(bench, pushes, VISITS));
  const bytes = ((await liveBytes(bench)) - bytesBefore) / VISITS;

  return [
    {
      measure: 'Disk for a visit with all that follows it',
      result: `${whole(bytes)} B`,
      target: `${whole(MAX_BYTES)} B`,
      isMet: bytes <= MAX_BYTES,
    },
  ];
}
