import { sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type FollowUpRow, followUps } from '../../base/db/schema/follow-ups.ts';
import { type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { anyOf, insertAll, writeTogether } from '../../base/db/sets.ts';
import { instantAt } from '../../base/kernel/calendar.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Settings } from '../../contracts/settings.ts';
import { remindJob } from './jobs.ts';

/**
 * Cancels the follow-ups, at these visits' stores, that a later visit by the same rep has
 * overtaken. It goes by the time of capture, so the order of arrival does not matter.
 */
export async function cancelOvertaken(db: Db, visitIds: string[]): Promise<void> {
  await db.execute(sql`
    update ${followUps} set status = 'cancelled'
    from ${visits} seen
    join ${visits} earlier using (retailer_id, rep_id)
    where ${anyOf(sql`seen.id`, visitIds)}
      and visit_id = earlier.id and status = 'scheduled'
      and exists (
        select from ${visits} later
        where (later.retailer_id, later.rep_id) = (earlier.retailer_id, earlier.rep_id)
          and later.captured_at > earlier.captured_at)`);
}

/** Gives each visit without an order its reminder. One that is already due goes out at once. */
export async function scheduleFollowUps(
  unit: UnitOfWork,
  made: VisitRow[],
  { reminderTime, laterVisitCancelsFollowUp }: Settings,
): Promise<void> {
  const rows: FollowUpRow[] = [];

  for (const { id: visitId, repId, nextVisitDate: dueOn, retailer, requestIds } of made) {
    if (!dueOn) continue;

    const dueAt = instantAt(dueOn, reminderTime, retailer.timeZone);

    rows.push({ visitId, repId, dueOn, dueAt, status: 'scheduled' });
    unit.schedule(remindJob, { visitId }, { dueAt, requestIds });
  }

  await writeTogether(unit.db, [insertAll(followUps, rows)]);

  if (laterVisitCancelsFollowUp) {
    await cancelOvertaken(
      unit.db,
      made.map(({ id }) => id),
    );
  }
}
