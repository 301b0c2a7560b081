import type { ReviewedVisits } from '@fieldproof/shared/contracts/review-queue';
import type { ReviewBody } from '@fieldproof/shared/contracts/reviews';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import { api } from '../../api/client.ts';
import { shared } from '../../shell/state.ts';
import { refreshReviewCount } from './count.ts';

export type Decision = ReviewBody['decision'];

/** The visits of each decision made since the page loaded, oldest first. They can be undone in turn. */
export const decisionsMade = shared<Visit[][]>([]);

export function isDecided({ review }: Visit): boolean {
  return review.status === 'approved' || review.status === 'rejected';
}

export function isWaiting({ review, mayReview }: Visit): boolean {
  return mayReview && review.status === 'pending';
}

async function send(path: string, visits: Visit[], fields: object = {}): Promise<Visit[]> {
  const visitIds = visits.map(({ id }) => id);
  const { data } = await api.post<ReviewedVisits>(path, { visitIds, ...fields });

  const untouched = decisionsMade
    .get()
    .map((earlier) => earlier.filter(({ id }) => !visitIds.includes(id)));

  decisionsMade.set(untouched.filter((earlier) => earlier.length > 0));
  refreshReviewCount();

  return data;
}

export async function decide(visits: Visit[], decision: Decision, note: string): Promise<Visit[]> {
  const decided = await send('/v1/visits/reviews', visits, { decision, note });

  decisionsMade.set([...decisionsMade.get(), decided]);
  return decided;
}

export function undo(visits: Visit[]): Promise<Visit[]> {
  return send('/v1/visits/reviews/undo', visits);
}
