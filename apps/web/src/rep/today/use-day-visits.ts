import type { Page } from '@fieldproof/shared/contracts/pages';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import type { Resource } from '../../api/use-resource.ts';
import type { QueuedVisit } from '../../offline/database.ts';
import { useKept, useQueuedVisits } from '../../offline/use-offline.ts';
import { useUser } from '../../shell/session.ts';
import { dateOf } from '../../ui/format.ts';
import { outcomeOf } from './visit-status.tsx';

export interface DayVisit {
  id: string;
  retailerId: string;
  capturedAt: string;
  storeName: string;
  status: QueuedVisit['status'];
  /** Why it was refused, in a sentence, or else how it went. */
  note: string;
}

function fromQueue({ submission, store, status, problem }: QueuedVisit): DayVisit {
  return {
    ...submission,
    storeName: store.name,
    status,
    note: problem?.detail.split('. ')[0] ?? outcomeOf(submission),
  };
}

function fromServer(visit: Visit): DayVisit {
  return { ...visit, storeName: visit.retailer.name, status: 'accepted', note: outcomeOf(visit) };
}

export function isOn(date: string, { capturedAt }: DayVisit): boolean {
  return dateOf(new Date(capturedAt)) === date;
}

/** The day's visits from the server and the phone together, and any older one not yet accepted. */
export function useDayVisits(date: string): Resource<DayVisit[]> {
  const queued = useQueuedVisits();
  const stored = useKept<Page<Visit>>('/v1/visits', {
    repEmail: useUser().email,
    from: new Date(`${date}T00:00`).toISOString(),
  });

  const own = (queued.data ?? []).map(fromQueue);
  const all = [
    ...own.filter((visit) => visit.status !== 'accepted' || isOn(date, visit)),
    ...(stored.data?.data ?? []).map(fromServer),
  ];

  const newestFirst = [...new Map(all.map((visit) => [visit.id, visit])).values()].sort(
    (one, other) => Date.parse(other.capturedAt) - Date.parse(one.capturedAt),
  );

  // With no signal, what the phone has is all there is to show.
  const isKnown = all.length > 0 || stored.data !== undefined || stored.error?.isOffline;

  return isKnown ? { ...queued, data: newestFirst } : { ...stored, data: undefined };
}
