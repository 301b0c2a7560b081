import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { hasPin } from '@fieldproof/shared/contracts/store-state';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import { MapView } from '../../map/map-view.ts';
import type { Shape } from '../../map/shapes.ts';
import { navigate, useQuery } from '../../shell/router.tsx';
import { remembered } from '../../shell/state.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Choice, TextField } from '../../ui/form.tsx';
import { Item } from '../../ui/list.tsx';
import { Badge, Notice } from '../../ui/notice.tsx';
import { Card, Page } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { LocationHelp } from '../location/location-help.tsx';
import { useLocation } from '../location/locator.ts';
import type { StoreQuery } from './match-stores.ts';
import { MAX_STORES_SHOWN, useStoreSearch } from './use-store-search.ts';

const WAYS = [
  ['name', t('Search')],
  ['near', t('Nearest')],
  ['postal', t('Postal code')],
] as const;

type Way = (typeof WAYS)[number][0];

const lastWay = remembered<Way>('store-way', 'name');

function StoreMap({ stores }: { stores: Retailer[] }): VNode {
  const shapes = useMemo(
    () =>
      stores.flatMap((store, index): Shape[] =>
        hasPin(store)
          ? [
              {
                kind: 'pin',
                at: store,
                label: `${index + 1}. ${store.name}`,
                mark: String(index + 1),
                onSelect: () => navigate(`/stores/${store.id}`),
              },
            ]
          : [],
      ),
    [stores],
  );

  return (
    <Card flush>
      <MapView
        label={t('Map of the stores in this postal code')}
        shapes={shapes}
        fitKey={stores.map(({ id }) => id).join()}
      />
    </Card>
  );
}

export function StoreList({
  stores,
  isNumbered,
}: {
  stores: Retailer[];
  isNumbered: boolean;
}): VNode {
  return (
    <ul class="list" aria-label={t('Stores')}>
      {stores.map((store, index) => (
        <Item
          key={store.id}
          href={`/stores/${store.id}`}
          lead={isNumbered && <span class="disc">{index + 1}</span>}
          title={store.name}
          detail={[store.code, store.formattedAddress].filter(Boolean).join(' · ')}
          trail={store.pinStatus === 'none' && <Badge>{t('No pin')}</Badge>}
        />
      ))}
      {stores.length === MAX_STORES_SHOWN && (
        <li class="show-more muted">
          {t('These are the first {maxStoresShown}. Search for others.', {
            maxStoresShown: MAX_STORES_SHOWN,
          })}
        </li>
      )}
    </ul>
  );
}

function Results({ query }: { query: StoreQuery }): VNode {
  const search = useStoreSearch(query);
  const isMapped = Boolean(query.postalCode);

  const nothing = (
    <Empty icon="search" title={t('No store found')}>
      <p>{t('Check what you typed. If the store is new, propose it below.')}</p>
    </Empty>
  );

  return (
    <>
      {search.isOwnOnly && (
        <Notice tone="neutral">{t('Only your own stores can be searched just now.')}</Notice>
      )}
      {isMapped && search.data?.[0] && <StoreMap stores={search.data} />}
      <Card flush>
        <Loaded resource={search} empty={nothing}>
          {(stores) => <StoreList stores={stores} isNumbered={isMapped} />}
        </Loaded>
      </Card>
    </>
  );
}

/** Shown only once chosen, so that looking for a store reads no location otherwise. */
function Nearest(): VNode {
  const { fix, trouble, retry } = useLocation(true);

  if (trouble) return <LocationHelp trouble={trouble} onRetry={retry} />;
  if (!fix) return <Notice icon="locate">{t('Finding where you are…')}</Notice>;

  return <Results query={{ near: fix }} />;
}

export function FindStore(): VNode {
  const [filters, setFilters] = useQuery();
  const [text, setText] = useState(filters['q'] ?? '');
  const way =
    WAYS.find(([name]) => name === filters['by'])?.[0] ?? (filters['q'] ? 'name' : lastWay.get());
  const typed = text.trim();

  function search(by: Way, q: string): void {
    lastWay.set(by);
    setText(q);
    setFilters({ by, q });
  }

  return (
    <Page title={t('Log a visit')} subtitle={t('Which store are you at?')} narrow>
      <Choice
        label={t('Find the store by')}
        hideLabel
        options={WAYS}
        value={way}
        onChange={(by) => search(by, '')}
      />
      {way !== 'near' && (
        <TextField
          label={way === 'name' ? t('Store name, code or phone') : t('Store’s postal code')}
          type="search"
          autocomplete="off"
          maxLength={100}
          value={text}
          onChange={(q) => search(way, q)}
        />
      )}
      {way === 'near' && <Nearest />}
      {way === 'name' && <Results query={{ q: typed }} />}
      {way === 'postal' && typed && <Results query={{ postalCode: typed }} />}
      {way === 'postal' && !typed && (
        <Empty icon="map" title={t('Type a postal code to see its stores on a map')} />
      )}
      <LinkButton icon="plus" href="/stores/new">
        {t('Propose a new store')}
      </LinkButton>
    </Page>
  );
}
