import { useEffect } from 'preact/hooks';
import { api, type Query, withQuery } from '../api/client.ts';
import { type Resource, useLoad } from '../api/use-resource.ts';
import { useUser } from '../shell/session.ts';
import { type Database, databaseOf, type QueuedVisit } from './database.ts';
import { type KeptProposal, readProposals } from './proposal-store.ts';
import { revision } from './sync.ts';
import { readVisits } from './visit-queue.ts';

function useReloadOnChange<Data>(resource: Resource<Data>): Resource<Data> {
  useEffect(() => revision.subscribe(resource.reload), []);

  return resource;
}

/** Reads the phone's own database, and again whenever that changes. */
export function useStored<Data>(
  key: string,
  read: (database: Database) => Promise<Data>,
): Resource<Data> {
  const { id } = useUser();

  return useReloadOnChange(useLoad(key, async () => read(await databaseOf(id))));
}

export function useQueuedVisits(): Resource<QueuedVisit[]> {
  const { id } = useUser();

  return useReloadOnChange(useLoad('visits', () => readVisits(id)));
}

export function useProposals(): Resource<KeptProposal[]> {
  const { id } = useUser();

  return useReloadOnChange(useLoad('proposals', () => readProposals(id)));
}

interface Kept<Data> {
  url: string;
  data: Data;
  /** By the phone's clock. An earlier release did not keep it. */
  askedAtMs?: number;
}

/** The last answer that `useKept` had from a path, whatever its query was. */
export async function readKept<Data>(
  database: Database,
  path: string,
): Promise<Kept<Data> | undefined> {
  return (await database.get('kept', path)) as Kept<Data> | undefined;
}

/** A GET whose last answer is shown at once, and for as long as no newer one can be had. */
export function useKept<Data>(
  path: string,
  query?: Query,
): Resource<Data> & Pick<Kept<Data>, 'askedAtMs'> {
  const { id } = useUser();
  const url = withQuery(path, query);

  // One answer a path, so that yesterday's do not pile up.
  const kept = useLoad(url, async () => {
    const last = await readKept<Data>(await databaseOf(id), path);

    return last?.url === url ? last : undefined;
  });

  const fresh = useLoad(url, async () => {
    const askedAtMs = Date.now();
    const answer = { url, askedAtMs, data: await api.get<Data>(url) };

    await (await databaseOf(id)).put('kept', answer, path);
    return answer;
  });

  const { data, askedAtMs } = fresh.data ?? kept.data ?? {};

  return { ...useReloadOnChange(fresh), data, askedAtMs };
}
