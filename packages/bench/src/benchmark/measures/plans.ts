import { say } from '@fieldproof/cli/output';
import { planDays, planMarks } from '@fieldproof/shared/base/db/schema/plans';
import { addDays, localDateOf } from '@fieldproof/shared/base/kernel/calendar';
import { SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { inTransaction } from '@fieldproof/shared/base/outbox/unit-of-work';
import { fixDaysJob } from '@fieldproof/shared/field/plans/fix';
import { lt } from 'drizzle-orm';
import { type Bench, withWorker } from '../bench.ts';
import { type Figure, whole } from '../figures.ts';
import { CALLS_A_DAY } from '../plans.ts';
import { REPS, TIME_ZONE } from '../sample.ts';
import { codeFigure, slowestCodeMsUntil, timeStoreCode } from '../store-code.ts';

/** Midnight, for a company in which nobody had started: every rep's day is due at once. */
export function measurePlans(bench: Bench): Promise<Figure[]> {
  const { deps } = bench;
  const yesterday = addDays(localDateOf(deps.clock.now(), TIME_ZONE), -1);
  const isFixed = async (): Promise<boolean> =>
    (await deps.db.$count(planMarks, lt(planMarks.fixedThrough, yesterday))) === 0;

  say('Fixing everyone’s day');

  return withWorker(bench, async () => {
    await timeStoreCode(bench);
    await deps.db.delete(planDays);
    await deps.db.update(planMarks).set({ fixedThrough: addDays(yesterday, -1) });

    const startedMs = Date.now();
    await inTransaction(deps, async (unit) => unit.schedule(fixDaysJob, {}));
    const slowestCodeMs = await slowestCodeMsUntil(bench, isFixed);

    return [
      {
        measure: `Fixing the day for ${whole(REPS)} reps with ${CALLS_A_DAY} calls each`,
        result: `${whole((Date.now() - startedMs) / SECOND_MS)} s`,
      },
      codeFigure('The slowest store code while days are fixed', slowestCodeMs),
    ];
  });
}
