import { isDeepStrictEqual } from 'node:util';
import { sql, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { inChunks, indexBy, unique } from '../../base/kernel/lists.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { Flags } from '../../contracts/catalogue/flag-reasons.ts';
import type { Entry } from '../../contracts/evidence.ts';
import { Settings } from '../../contracts/settings.ts';
import { appendEntries } from '../../proof/evidence/log.ts';
import type { DayKey } from './day.ts';
import { judgeDaysJob } from './jobs.ts';
import { readDays } from './read-days.ts';
import { recordFlags, type Reflagging } from './record.ts';
import { judgeDay } from './verdict.ts';

/** Their routes are in memory together. */
const DAYS_AT_ONCE = 100;

/** Whoever changes a person's flags takes this first, before any lock on their visits. */
export async function lockFlagsOf(db: Db, repIds: string[]): Promise<void> {
  await db.execute(sql`select count(pg_advisory_xact_lock(hashtextextended('flags ' || id, 0)))
    from unnest(${sql.param(unique(repIds).toSorted())}::text[]) id`);
}

function distinct(days: DayKey[]): DayKey[] {
  return [...indexBy(days, ({ repId, date }) => repId + date).values()];
}

export interface Judged {
  /** Of the visits whose flags changed, by id. */
  flags: Map<string, Flags>;
  /** For the evidence log, which the caller writes last. */
  entries: Entry[];
}

/**
 * Judges each day whole, and records what changed. Hold `lockFlagsOf`. `arriving` are visits that
 * are about to enter the log, each with the flags that its store gives it.
 */
export async function judgeDays(
  unit: UnitOfWork,
  keys: DayKey[],
  {
    now,
    settings,
    arriving = new Map(),
  }: { now: Date; settings: Settings; arriving?: Map<string, Flags> },
): Promise<Judged> {
  const reflaggings: Reflagging[] = [];
  const implicated: DayKey[] = [];

  for (const some of inChunks(distinct(keys), DAYS_AT_ONCE)) {
    for (const day of await readDays(unit.db, some)) {
      const verdict = judgeDay(day, settings.disabledFlags);

      for (const { id, repId, flags: before, jointIds: jointBefore, isInLog } of day.visits) {
        const { flags: ofDay = before, jointIds = jointBefore } = verdict.visits.get(id) ?? {};
        const flags = { ...ofDay, ...arriving.get(id) };
        if (isDeepStrictEqual([flags, jointIds], [before, jointBefore])) continue;

        reflaggings.push({
          id,
          repId,
          before,
          flags,
          jointIds,
          isInLog: isInLog && !arriving.has(id),
        });
      }

      implicated.push(...verdict.implicated);
    }
  }

  // In a job of their own: another set may hold their locks while it waits for ours.
  if (implicated.length > 0) unit.schedule(judgeDaysJob, { days: distinct(implicated) });

  return {
    flags: new Map(reflaggings.map(({ id, flags }) => [id, flags])),
    entries: await recordFlags(unit.db, reflaggings, now),
  };
}

/** For days that something has arrived about. */
export function judgeAgain(deps: Deps, days: DayKey[]): Promise<void> {
  return inTransaction(deps, async (unit) => {
    const now = deps.clock.now();

    await lockFlagsOf(
      unit.db,
      days.map(({ repId }) => repId),
    );

    const { entries } = await judgeDays(unit, days, { now, settings: await readSettings(unit.db) });

    await appendEntries(unit, entries, now);
  });
}

export async function judgeDaysOf(deps: Deps, matches: SQL | undefined): Promise<void> {
  const days = await deps.db
    .selectDistinct({ repId: visits.repId, date: visits.localDate })
    .from(visits)
    .where(matches);

  if (days.length > 0) await judgeAgain(deps, days);
}
