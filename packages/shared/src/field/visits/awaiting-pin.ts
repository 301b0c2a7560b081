import { and, eq, isNotNull, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { VISIT, type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';

/** One that is not yet in the evidence log is left to the job that its processing will promise. */
function awaitsPinAt(retailerIds: string[]): SQL | undefined {
  return and(
    anyOf(visits.retailerId, retailerIds),
    eq(visits.noFence, 'pending'),
    isNotNull(visits.processedAt),
  );
}

/** In the order of their arrival. */
export function readAwaitingPin(db: Db, retailerIds: string[]): Promise<VisitRow[]> {
  return db
    .select(VISIT)
    .from(visits)
    .where(awaitsPinAt(retailerIds))
    .orderBy(visits.receivedAt, visits.capturedAt, visits.id);
}
