import { useCallback, useEffect, useState } from 'preact/hooks';
import { api, type ApiError, type Query, toApiError, withQuery } from './client.ts';

export interface Resource<Data> {
  data: Data | undefined;
  error: ApiError | undefined;
  /** Loads again, showing the old data meanwhile. */
  reload: () => void;
}

interface Outcome<Data> {
  key: string;
  data?: Data;
  error?: ApiError;
}

/** Runs `load` whenever `key` changes; a null key waits. A late answer to an old key is dropped. */
export function useLoad<Data>(
  key: string | null,
  load: () => Promise<Data>,
  refreshMs?: number,
): Resource<Data> {
  const [outcome, setOutcome] = useState<Outcome<Data>>();
  const [round, setRound] = useState(0);
  const reload = useCallback(() => setRound((count) => count + 1), []);

  useEffect(() => {
    if (key === null) return undefined;

    let isCurrent = true;
    let timer: number | undefined;

    async function run(loadedKey: string): Promise<void> {
      try {
        const data = await load();
        if (isCurrent) setOutcome({ key: loadedKey, data });
      } catch (thrown) {
        const failure = { key: loadedKey, error: toApiError(thrown) };
        if (isCurrent) setOutcome((old) => (old?.key === key ? { ...old, ...failure } : failure));
      }

      if (isCurrent && refreshMs) timer = window.setTimeout(reload, refreshMs);
    }

    void run(key);
    window.addEventListener('online', reload);

    return () => {
      isCurrent = false;
      window.clearTimeout(timer);
      window.removeEventListener('online', reload);
    };
  }, [key, round, refreshMs]);

  const current = outcome?.key === key ? outcome : undefined;

  return { data: current?.data, error: current?.error, reload };
}

/** One GET, repeated when the path or the query changes. A null path waits. */
export function useResource<Data>(
  path: string | null,
  query?: Query,
  refreshMs?: number,
): Resource<Data> {
  const url = path && withQuery(path, query);

  return useLoad(url, () => api.get<Data>(url ?? ''), refreshMs);
}
