import type { Page } from '@fieldproof/shared/contracts/pages';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { useMemo } from 'preact/hooks';
import { withQuery } from '../../api/client.ts';
import { type Resource, useResource } from '../../api/use-resource.ts';
import { useStored } from '../../offline/use-offline.ts';
import { useAfterPause } from '../../ui/use-after-pause.ts';
import { seenStores } from './known-stores.ts';
import { matchStores, type StoreQuery } from './match-stores.ts';

export const MAX_STORES_SHOWN = 50;

/**
 * The phone's own stores answer at once, with or without signal. The whole directory, which also
 * forgives a typo, adds to them when it can be reached.
 */
export function useStoreSearch(query: StoreQuery): Resource<Retailer[]> & { isOwnOnly: boolean } {
  const { q, postalCode, near } = query;
  const own = useStored('stores', (database) => database.getAll('stores'));

  // To about 100 m: enough to pick the nearest, and not a new request at every step.
  const position = near && `${near.latitude.toFixed(3)},${near.longitude.toFixed(3)}`;
  const url = withQuery('/v1/retailers', {
    ...(q || postalCode || near ? { q, postalCode, near: position } : { sort: 'name' }),
    placed: 'any',
    limit: MAX_STORES_SHOWN,
  });

  const needsDirectory = Boolean(q || postalCode || near) || own.data?.length === 0 || own.error;
  const hasPaused = useAfterPause(url) === url;
  const directory = useResource<Page<Retailer>>(needsDirectory && hasPaused ? url : null);

  const stores = useMemo(() => {
    const found = [...matchStores(own.data ?? [], query), ...(directory.data?.data ?? [])];
    const distinct = [...new Map(found.map((store) => [store.id, store])).values()];
    const shown = (near ? matchStores(distinct, { near }) : distinct).slice(0, MAX_STORES_SHOWN);

    for (const store of shown) seenStores.set(store.id, store);
    return shown;
  }, [own.data, directory.data, q, postalCode, near]);

  const isReady = stores.length > 0 || Boolean(own.data && (directory.data ?? directory.error));

  return {
    data: isReady || directory.data ? stores : undefined,
    error: own.data ? undefined : directory.error,
    reload: directory.reload,
    isOwnOnly: Boolean(directory.error),
  };
}
