import type { User } from '@fieldproof/shared/contracts/people';
import type { QueueCount } from '@fieldproof/shared/contracts/review-queue';
import { may } from '@fieldproof/shared/org/access/permissions';
import { useEffect } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { shared } from '../../shell/state.ts';

const REFRESH_MS = 60_000;

/** For the menu. */
export const daysToReview = shared(0);

let latestRound = 0;

/** If it fails, the old count stands until the next try. */
export function refreshReviewCount(): void {
  const round = ++latestRound;

  api.get<QueueCount>('/v1/reviews/count').then(
    ({ days }) => round === latestRound && daysToReview.set(days),
    () => undefined,
  );
}

export function useReviewCount(user: User): void {
  useEffect(() => {
    daysToReview.set(0);
    if (!may(user, 'review')) return undefined;

    const timer = window.setInterval(() => document.hidden || refreshReviewCount(), REFRESH_MS);

    refreshReviewCount();
    return () => window.clearInterval(timer);
  }, [user.id, user.role]);
}
