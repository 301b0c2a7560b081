import type { Page } from '@fieldproof/shared/contracts/pages';
import type { Attempt, Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { Resource } from '../../api/use-resource.ts';
import type { QueuedVisit } from '../../offline/database.ts';
import { useKept, useQueuedVisits } from '../../offline/use-offline.ts';
import { useUser } from '../../shell/session.ts';
import { dateOf } from '../../ui/format.ts';
import { refusalWords } from './refusal-words.ts';
import { companionsOf, outcomeOf, type VisitStatus } from './visit-status.tsx';

const MAX_EXCUSES = 20;

export interface DayVisit {
  id: string;
  retailerId: string;
  capturedAt: string;
  storeName: string;
  status: VisitStatus;
  /** Why it was refused, in a sentence, or what a manager wrote, or else how it went. */
  note: string;
}

function fromQueue({ submission, store, status, problem }: QueuedVisit): DayVisit {
  return {
    ...submission,
    storeName: store.name,
    status,
    note: problem ? refusalWords(problem) : outcomeOf(submission),
  };
}

function fromServer(visit: Visit): DayVisit {
  const { review, retailer } = visit;
  const isRejected = review.status === 'rejected';
  const companions = companionsOf(visit);

  return {
    ...visit,
    storeName: retailer.name,
    status: isRejected ? 'rejected' : 'accepted',
    note: [
      (isRejected && review.note) || outcomeOf(visit),
      companions && t('Joint visit with {companions}', { companions }),
    ]
      .filter(Boolean)
      .join(' · '),
  };
}

function fromExcused(attempt: Attempt): DayVisit {
  return {
    ...attempt,
    id: attempt.visitId,
    storeName: attempt.retailer.name,
    status: 'excused',
    note: attempt.excuse?.note || outcomeOf(attempt),
  };
}

export function isOn(date: string, { capturedAt }: DayVisit): boolean {
  return dateOf(new Date(capturedAt)) === date;
}

/** A refusal is no visit, even once excused, and a rejected visit does not count. */
export function isCounted({ status }: DayVisit): boolean {
  return status === 'waiting' || status === 'accepted';
}

/** The day's visits from the server and the phone together, and any older one not yet accepted. */
export function useDayVisits(date: string): Resource<DayVisit[]> {
  const queued = useQueuedVisits();
  const repEmail = useUser().email;
  const from = new Date(`${date}T00:00`).toISOString();
  const stored = useKept<Page<Visit>>('/v1/visits', { repEmail, from });
  const attempts = useKept<Page<Attempt>>('/v1/attempts', {
    repEmail,
    excused: true,
    limit: MAX_EXCUSES,
  });

  const own = (queued.data ?? []).map(fromQueue);
  const statusOnPhone = new Map(own.map(({ id, status }) => [id, status]));

  // An excuse says nothing about a correction that has been sent since.
  const excused = (attempts.data?.data ?? []).map(fromExcused).filter((visit) => {
    const status = statusOnPhone.get(visit.id);

    return status ? status === 'refused' : isOn(date, visit);
  });

  // Of two with one id, the later stands.
  const all = [
    ...own.filter((visit) => visit.status !== 'accepted' || isOn(date, visit)),
    ...excused,
    ...(stored.data?.data ?? []).map(fromServer),
  ];

  const newestFirst = [...new Map(all.map((visit) => [visit.id, visit])).values()].sort(
    (one, other) => Date.parse(other.capturedAt) - Date.parse(one.capturedAt),
  );

  // With no signal, what the phone has is all there is to show.
  const isKnown = all.length > 0 || stored.data !== undefined || stored.error?.isOffline;

  return isKnown ? { ...queued, data: newestFirst } : { ...stored, data: undefined };
}
