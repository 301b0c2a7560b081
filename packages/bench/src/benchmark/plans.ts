import { randomUUID } from 'node:crypto';
import { planMarks, planRules } from '@fieldproof/shared/base/db/schema/plans';
import { anyOf, insertAll, writeTogether } from '@fieldproof/shared/base/db/sets';
import type { Deps } from '@fieldproof/shared/base/deps';
import { addDays, localDateOf } from '@fieldproof/shared/base/kernel/calendar';
import { type Company, inChunks } from './company.ts';
import { TIME_ZONE } from './sample.ts';

export const CALLS_A_DAY = 30;

/** Gives every rep a round for each day, fixed up to yesterday. */
export async function planForEveryone(
  { db, clock }: Deps,
  { reps, storeIds }: Company,
): Promise<void> {
  const createdAt = clock.now();
  const yesterday = addDays(localDateOf(createdAt, TIME_ZONE), -1);

  await inChunks('plans', [0, reps.length], (indexes) => {
    const rules = indexes.map((index) => ({
      id: randomUUID(),
      repId: reps[index]?.id ?? '',
      retailerIds: Array.from(
        { length: CALLS_A_DAY },
        (_, call) => storeIds[(index + call * 1009) % storeIds.length] ?? '',
      ),
      from: addDays(yesterday, -7),
      weekdays: [1, 2, 3, 4, 5, 6, 7],
      createdAt,
    }));

    const marks = rules.map(({ repId }) => ({ repId, fixedThrough: yesterday }));

    return writeTogether(db, [insertAll(planRules, rules), insertAll(planMarks, marks)]);
  });
}

/** Of a day's calls only the first fixes the plan, so all but that share of the reps have begun. */
export async function beginMostDays({ db, clock }: Deps, { reps }: Company): Promise<void> {
  const begunIds = reps.filter((_rep, index) => index % CALLS_A_DAY > 0).map(({ id }) => id);

  await db
    .update(planMarks)
    .set({ fixedThrough: localDateOf(clock.now(), TIME_ZONE) })
    .where(anyOf(planMarks.repId, begunIds));
}
