import { and, eq, inArray, not, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { notifications } from '../../base/db/schema/follow-ups.ts';
import { proposals } from '../../base/db/schema/proposals.ts';

/** A provisional pin is the store's, and still needs its decision. */
const holdsPin = sql`(${proposals.source} = 'visit' and ${proposals.status} = 'pending')`;

/** Their own say where they stood, and go. What was approved is in the store by now. */
export async function eraseFromProposals(db: Db, personId: string): Promise<void> {
  const { notice } = notifications;
  const isDecidedByThem = eq(proposals.decidedBy, personId);
  const decided = db
    .select({ id: sql`${proposals.id}::text` })
    .from(proposals)
    .where(isDecidedByThem);

  await db
    .update(notifications)
    .set({ notice: sql`jsonb_set(${notice}, '{params,notes}', '[]')` })
    .where(inArray(sql`${notice} #>> '{params,proposalId}'`, decided));
  await db.update(proposals).set({ decisionNote: null }).where(isDecidedByThem);

  await db.delete(proposals).where(and(eq(proposals.proposedBy, personId), not(holdsPin)));
  await db
    .update(proposals)
    .set({ visitId: null, location: sql`${proposals.location} || '{"fixedAt": null}'` })
    .where(eq(proposals.proposedBy, personId));
}
