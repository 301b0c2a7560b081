import type { User } from '@fieldproof/shared/contracts/people';
import { ProposalCount } from '@fieldproof/shared/contracts/proposals';
import type { QueueCount } from '@fieldproof/shared/contracts/review-queue';
import { may } from '@fieldproof/shared/org/access/permissions';
import { useEffect } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { shared } from '../../shell/state.ts';

const REFRESH_MS = 60_000;

/** Flagged days and proposals, for the menu. */
export const waitingForReview = shared(0);

let latestRound = 0;

/** If it fails, the old count stands until the next try. */
export function refreshReviewCount(): void {
  const round = ++latestRound;

  Promise.all([
    api.get<QueueCount>('/v1/reviews/count'),
    api.get<ProposalCount>('/v1/proposals/count'),
  ]).then(
    ([{ days }, { pending }]) => round === latestRound && waitingForReview.set(days + pending),
    () => undefined,
  );
}

export function useReviewCount(user: User): void {
  useEffect(() => {
    waitingForReview.set(0);
    if (!may(user, 'review')) return undefined;

    const timer = window.setInterval(() => document.hidden || refreshReviewCount(), REFRESH_MS);

    refreshReviewCount();
    return () => window.clearInterval(timer);
  }, [user.id, user.role]);
}
