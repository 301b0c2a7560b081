import type { Page } from '@fieldproof/shared/contracts/pages';
import type { Attempt, NewVisit, Visit } from '@fieldproof/shared/contracts/visits';
import { api, toApiError } from '../../api/client.ts';
import type { Resource } from '../../api/use-resource.ts';
import type { Database, QueuedVisit } from '../../offline/database.ts';
import { readKept, useStored } from '../../offline/use-offline.ts';

interface OnRecord {
  visit?: Visit;
  /** The one that was excused, or else the newest. */
  attempt?: Attempt;
}

export interface Receipt extends OnRecord {
  queued?: QueuedVisit;
  storeName: string;
  logged: NewVisit | Visit | Attempt;
}

async function fetchAttempt(visitId: string): Promise<Attempt | undefined> {
  const { data } = await api.get<Page<Attempt>>('/v1/attempts', { visitId });

  return data.find(({ excuse }) => excuse) ?? data[0];
}

async function fetchRecord(database: Database, visitId: string): Promise<OnRecord> {
  const status = (await database.get('visits', visitId))?.status;

  if (status === 'waiting') return {};
  if (status === 'refused') return { attempt: await fetchAttempt(visitId) };

  try {
    return { visit: await api.get<Visit>(`/v1/visits/${visitId}`) };
  } catch (thrown) {
    const attempt = toApiError(thrown).problem.status === 404 && (await fetchAttempt(visitId));

    if (attempt) return { attempt };
    throw thrown;
  }
}

/** With the lists of Today, so that a decision which was seen there also shows with no signal. */
async function readPhone(
  database: Database,
  id: string,
): Promise<OnRecord & { queued?: QueuedVisit }> {
  const visits = await readKept<Page<Visit>>(database, '/v1/visits');
  const attempts = await readKept<Page<Attempt>>(database, '/v1/attempts');

  return {
    queued: await database.get('visits', id),
    visit: visits?.data.data.find((visit) => visit.id === id),
    attempt: attempts?.data.data.find(({ visitId }) => visitId === id),
  };
}

/** One visit: at once from the phone, and then with what the server knows of it. */
export function useReceipt(visitId: string): Resource<Receipt> {
  const phone = useStored(visitId, (database) => readPhone(database, visitId));
  const server = useStored(visitId, (database) => fetchRecord(database, visitId));

  const { queued, visit, attempt } = { ...phone.data, ...server.data };
  const logged = visit ?? queued?.submission ?? attempt;
  const store = visit?.retailer ?? queued?.store ?? attempt?.retailer;

  if (!logged || !store) return { ...server, data: undefined };

  return { ...phone, data: { queued, visit, attempt, logged, storeName: store.name } };
}
