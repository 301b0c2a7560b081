import { MAX_PAGE_SIZE, type Page } from '@fieldproof/shared/contracts/pages';
import type { QueuedDay } from '@fieldproof/shared/contracts/review-queue';
import { api } from '../../api/client.ts';
import { navigate } from '../../shell/router.tsx';

type DayKey = Pick<QueuedDay, 'repId' | 'date'>;

/** Since the queue was last on show. */
const passedDays = new Set<string>();

export function idOf({ repId, date }: DayKey): string {
  return `${date}_${repId}`;
}

export function apiPathOf(dayId: string): string {
  const [date, repId] = dayId.split('_');

  return `/v1/users/${repId}/days/${date}`;
}

/** The queue's filters travel with the address, so that "next" keeps to them. */
export function hrefOf(day?: DayKey): string {
  return `/console/review${day ? `/${idOf(day)}` : ''}${location.search}`;
}

export function forgetPassedDays(): void {
  passedDays.clear();
}

/** Opens the worst day that has not been passed over, or else the queue. */
export async function moveOnFrom(day: DayKey): Promise<void> {
  const { pathname, search } = location;

  passedDays.add(idOf(day));

  const { data } = await api.get<Page<QueuedDay>>('/v1/reviews/days', {
    ...Object.fromEntries(new URLSearchParams(search)),
    limit: Math.min(passedDays.size + 1, MAX_PAGE_SIZE),
  });

  // They may have gone elsewhere meanwhile.
  if (location.pathname !== pathname) return;

  navigate(hrefOf(data.find((next) => !passedDays.has(idOf(next)))));
}
