import { setTimeout as sleep } from 'node:timers/promises';
import { say } from '@fieldproof/cli/output';
import { followUps, notifications } from '@fieldproof/shared/base/db/schema/follow-ups';
import { visits } from '@fieldproof/shared/base/db/schema/visits';
import { insertAll, writeTogether } from '@fieldproof/shared/base/db/sets';
import { localDateOf } from '@fieldproof/shared/base/kernel/calendar';
import { addMs, SECOND_MS } from '@fieldproof/shared/base/kernel/clock';
import { inTransaction } from '@fieldproof/shared/base/outbox/unit-of-work';
import { remindJob } from '@fieldproof/shared/field/follow-ups/jobs';
import { eq } from 'drizzle-orm';
import { type Bench, withWorker } from '../bench.ts';
import { inChunks } from '../company.ts';
import { type Figure, median, whole } from '../figures.ts';
import { LAST_DATE } from '../history.ts';
import { repeat } from '../load.ts';
import { REPS, TIME_ZONE } from '../sample.ts';
import { codeFigure, slowestCodeMsUntil, timeStoreCode } from '../store-code.ts';

/** Long enough to schedule them all, and for the sweep to check them as it would before nine. */
const LEAD_MS = 25 * SECOND_MS;

/** One follow-up for each rep, all due at the instant that this answers. */
async function scheduleForEveryone({ deps }: Bench): Promise<Date> {
  await deps.db.execute('truncate follow_ups, notifications, messages');

  const dueAt = addMs(deps.clock.now(), LEAD_MS);
  const due = { dueAt, dueOn: localDateOf(dueAt, TIME_ZONE), status: 'scheduled' } as const;

  const past = await deps.db
    .select({ visitId: visits.id, repId: visits.repId })
    .from(visits)
    .where(eq(visits.localDate, LAST_DATE));

  await inChunks('reminders', [0, REPS], (indexes) =>
    inTransaction(deps, async (unit) => {
      const rows = indexes.flatMap((index) => past[index] ?? []).map((row) => ({ ...row, ...due }));

      await writeTogether(unit.db, [insertAll(followUps, rows)]);
      for (const { visitId } of rows) unit.schedule(remindJob, { visitId }, { dueAt });
    }),
  );

  return dueAt;
}

export async function measureReminders(bench: Bench): Promise<Figure[]> {
  async function rush(): Promise<{ seconds: number; slowestCodeMs: number }> {
    const dueAt = await scheduleForEveryone(bench);

    await timeStoreCode(bench);
    await sleep(dueAt.getTime() - Date.now());

    const slowestCodeMs = await slowestCodeMsUntil(
      bench,
      async () => (await bench.deps.db.$count(notifications)) >= REPS,
    );
    const seconds = (Date.now() - dueAt.getTime()) / SECOND_MS;

    say(`  in inboxes after ${whole(seconds)} s; slowest code ${whole(slowestCodeMs)} ms`);

    return { seconds, slowestCodeMs };
  }

  say('Reminders due at one instant');

  const rushes = await repeat(bench.runs, () => withWorker(bench, rush));
  const seconds = median(rushes.map((run) => run.seconds));
  const slowestCodeMs = median(rushes.map((run) => run.slowestCodeMs));

  return [
    {
      measure: `${whole(REPS)} reminders due at once`,
      result: `all in inboxes after ${whole(seconds)} s`,
      target: '15 s',
      isMet: seconds <= 15,
    },
    codeFigure('The slowest store code meanwhile', slowestCodeMs),
  ];
}
