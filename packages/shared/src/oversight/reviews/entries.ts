import type { AttemptRow, VisitRow } from '../../base/db/schema/visits.ts';
import type { Entry } from '../../contracts/evidence.ts';
import type { ReviewBody } from '../../contracts/reviews.ts';
import type { Actor } from '../../org/people/actor.ts';

export interface Ruling {
  decision: ReviewBody['decision'] | 'undone';
  note: string | null;
}

export function reviewEntry(
  visit: VisitRow,
  reviewer: Actor,
  { decision, note }: Ruling,
  reviewedAt: Date,
): Entry {
  return {
    kind: 'review',
    repId: visit.repId,
    actorId: reviewer.id,
    facts: { visitId: visit.id, decision, reviewedAt },
    personal: { reviewedBy: reviewer.email, note },
  };
}

export function excuseEntry(attempt: AttemptRow, owner: Actor): Entry {
  const { id: attemptId, visitId, refusalCode: refusal, excusedAt } = attempt;

  return {
    kind: 'excuse',
    repId: attempt.repId,
    actorId: owner.id,
    facts: { attemptId, visitId, refusal, excusedAt },
    personal: { excusedBy: owner.email, note: attempt.excuseNote },
  };
}
