import { and, eq, isNull } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import {
  attempts,
  type SubmissionRow,
  type VisitRow,
  visits,
} from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { only } from '../../base/kernel/lists.ts';
import {
  notFound,
  type Refusal,
  refusalFor,
  refuse,
  type Result,
} from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { Person } from '../../contracts/people.ts';
import type { ExcuseBody, ReviewBody } from '../../contracts/reviews.ts';
import type { Attempt, Visit } from '../../contracts/visits.ts';
import { visitCreatedEvent } from '../../field/visits/created-event.ts';
import { readAttempt } from '../../field/visits/read-attempts.ts';
import { readVisit } from '../../field/visits/read.ts';
import { publishEvents, type PushEvent } from '../../messaging/webhooks/publish.ts';
import { retryFailedPushes } from '../../messaging/webhooks/retry.ts';
import { readReviewBars } from '../../org/access/reviews.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { readPeople } from '../../org/people/names.ts';
import { reviewEntry } from '../../proof/evidence/entries.ts';
import { appendLater } from '../../proof/evidence/log.ts';

async function refusalToDecide(
  db: Db,
  actor: Actor,
  row: SubmissionRow,
  ifOwn: 'forbidden.own_visit' | 'forbidden.own_attempt',
): Promise<Refusal | null> {
  const bar = (await readReviewBars(db, actor, [row]))(row);

  return bar && refusalFor(bar === 'own' ? ifOwn : 'forbidden.superior');
}

/** Repeats the fields of `visit.created`, so that a receiver needs no memory of that event. */
function visitReviewedEvent(visit: VisitRow, rep: Person, reviewer: Person): PushEvent {
  const created = visitCreatedEvent(visit, rep);
  const { reviewStatus: decision, reviewedAt, reviewNote: note } = visit;
  const flags = Object.keys(visit.flags);

  return {
    ...created,
    type: 'visit.reviewed',
    data: { ...created.data, decision, note, reviewedBy: reviewer.email, reviewedAt, flags },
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

    const refusal = await refusalToDecide(unit.db, reviewer, visit, 'forbidden.own_visit');
    if (refusal) return refuse(refusal);

    const now = deps.clock.now();
    const rep = only(await readPeople(unit.db, [visit.repId]));
    const note = typedNote?.trim() || undefined;
    const review = {
      reviewStatus: decision,
      reviewedBy: reviewer.id,
      reviewedAt: now,
      reviewNote: note ?? null,
    };

    await unit.db.update(visits).set(review).where(eq(visits.id, id));
    await retryFailedPushes(unit, visit.id, now);
    await publishEvents(unit, [visitReviewedEvent({ ...visit, ...review }, rep, reviewer)], now);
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
    .select()
    .from(attempts)
    .where(and(eq(attempts.id, id), mayRead(owner, attempts)));

  if (!attempt) return refuse(notFound('attempt'));

  const refusal = await refusalToDecide(db, owner, attempt, 'forbidden.own_attempt');
  if (refusal) return refuse(refusal);

  await db
    .update(attempts)
    .set({ excusedBy: owner.id, excusedAt: clock.now(), excuseNote: note.trim() })
    .where(and(eq(attempts.id, id), isNull(attempts.excusedAt)));

  return readAttempt(db, owner, id);
}
