import { and, eq, gt, isNotNull, ne, or, type SQL, sql } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import type { Db } from '../../base/db/database.ts';
import { followUps } from '../../base/db/schema/follow-ups.ts';
import { users } from '../../base/db/schema/people.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { anyOf, updateAll, writeTogether } from '../../base/db/sets.ts';
import { readChart } from '../../org/areas/chart.ts';

const later = alias(visits, 'later');

/** Joined to `follow_ups` and `visits`: a later visit to the store that keeps the promise. */
export const RETURN_VISITS = {
  table: later,
  keepsPromise: and(
    eq(later.retailerId, visits.retailerId),
    or(eq(later.repId, visits.repId), eq(later.repId, followUps.repId)),
    gt(later.capturedAt, visits.capturedAt),
    ne(later.reviewStatus, 'rejected'),
  ),
};

/** For `follow_ups`: nobody has gone back yet, and nothing has cancelled it. */
export function isOpenFollowUp(): SQL {
  return sql`(${followUps.status} = 'scheduled' or (${followUps.status} = 'sent' and not exists (
    select from ${visits}, ${visits} later
    where ${visits.id} = ${followUps.visitId} and ${RETURN_VISITS.keepsPromise})))`;
}

export async function cancelFollowUpsAt(db: Db, retailerIds: string[]): Promise<void> {
  if (retailerIds.length === 0) return;

  await db
    .update(followUps)
    .set({ status: 'cancelled' })
    .from(visits)
    .where(
      and(
        eq(visits.id, followUps.visitId),
        anyOf(visits.retailerId, retailerIds),
        eq(followUps.status, 'scheduled'),
      ),
    );
}

/**
 * Before these reminders go out: cancels those of a store that was deleted, and gives those of a
 * rep who has left to the store's present rep, or else to the first of its managers who is active.
 */
export async function passOnOrphans(db: Db, visitIds: string[]): Promise<void> {
  const orphans = await db
    .select({ visitId: followUps.visitId, repId: followUps.repId, store: retailers })
    .from(followUps)
    .innerJoin(visits, eq(visits.id, followUps.visitId))
    .innerJoin(retailers, eq(retailers.id, visits.retailerId))
    .innerJoin(users, eq(users.id, followUps.repId))
    .where(
      and(
        anyOf(followUps.visitId, visitIds),
        eq(followUps.status, 'scheduled'),
        or(eq(users.active, false), isNotNull(retailers.deletedAt)),
      ),
    );

  if (orphans.length === 0) return;

  const stores = orphans.map(({ store }) => store);
  const chart = await readChart(
    db,
    orphans.flatMap(({ repId, store }) => [repId, store.repId ?? repId]),
    stores,
  );

  const heirs = orphans.flatMap(({ visitId, repId, store }) => {
    const managers = chart.managersOf(store).flatMap((id) => [id, ...chart.superiorsOf(id)]);
    const heirId = [store.repId, ...managers, ...chart.superiorsOf(repId)].find(
      (id) => id && chart.person(id)?.active,
    );

    return heirId && !store.deletedAt ? [{ visitId, repId: heirId }] : [];
  });

  await writeTogether(db, [updateAll(followUps, 'visitId', heirs)]);
  await cancelFollowUpsAt(
    db,
    stores.filter(({ deletedAt }) => deletedAt).map(({ id }) => id),
  );
}
