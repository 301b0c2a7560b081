import { and, eq, isNull } from 'drizzle-orm';
import { attempts, type VisitRow, visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { forbidden, notFound, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { ExcuseBody, ReviewBody } from '../../contracts/reviews.ts';
import type { Attempt, Visit } from '../../contracts/visits.ts';
import { visitCreatedEvent } from '../../field/visits/created-event.ts';
import { readAttempt, readVisit } from '../../field/visits/read.ts';
import { publishEvents, type PushEvent } from '../../messaging/webhooks/publish.ts';
import { retryFailedPushes } from '../../messaging/webhooks/retry.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { reviewEntry } from '../../proof/evidence/entries.ts';
import { appendLater } from '../../proof/evidence/log.ts';

const OWN_VISIT = forbidden('Nobody reviews their own visit. Ask another of its managers.');
const OWN_ATTEMPT = forbidden('Nobody excuses their own attempt. Ask another of its managers.');

/** Repeats the fields of `visit.created`, so that a receiver needs no memory of that event. */
function visitReviewedEvent(visit: VisitRow): PushEvent {
  const created = visitCreatedEvent(visit);
  const { reviewStatus: decision, reviewedBy, reviewedAt, reviewNote: note } = visit;
  const flags = Object.keys(visit.flags);

  return {
    ...created,
    type: 'visit.reviewed',
    data: { ...created.data, decision, note, reviewedBy, reviewedAt, flags },
  };
}

/** A later review replaces this one on the visit. The evidence log keeps them all. */
export function reviewVisit(
  deps: Deps,
  reviewer: Actor,
  id: string,
  { decision, note: typedNote }: ReviewBody,
): Promise<Result<Visit>> {
  return inTransaction(deps, async (unit) => {
    const [visit] = await unit.db
      .select()
      .from(visits)
      .where(and(eq(visits.id, id), mayRead(reviewer, visits)))
      .for('update');

    if (!visit) return refuse(notFound('visit'));
    if (visit.repId === reviewer.id) return refuse(OWN_VISIT);

    const now = deps.clock.now();
    const note = typedNote?.trim() || undefined;
    const review = {
      reviewStatus: decision,
      reviewedBy: reviewer.email,
      reviewedAt: now,
      reviewNote: note ?? null,
    };

    await unit.db.update(visits).set(review).where(eq(visits.id, id));
    await retryFailedPushes(unit, visit.id, now);
    await publishEvents(unit, [visitReviewedEvent({ ...visit, ...review })], now);
    await appendLater(unit, reviewEntry(visit, reviewer, { decision, note }, now));

    return readVisit(unit.db, reviewer, id);
  });
}

/** The first excuse stands. The attempt stays no visit. */
export async function excuseAttempt(
  { db, clock }: Deps,
  owner: Actor,
  id: string,
  { note }: ExcuseBody,
): Promise<Result<Attempt>> {
  const [attempt] = await db
    .select({ repId: attempts.repId })
    .from(attempts)
    .where(and(eq(attempts.id, id), mayRead(owner, attempts)));

  if (!attempt) return refuse(notFound('attempt'));
  if (attempt.repId === owner.id) return refuse(OWN_ATTEMPT);

  await db
    .update(attempts)
    .set({ excusedBy: owner.email, excusedAt: clock.now(), excuseNote: note.trim() })
    .where(and(eq(attempts.id, id), isNull(attempts.excusedAt)));

  return readAttempt(db, owner, id);
}
