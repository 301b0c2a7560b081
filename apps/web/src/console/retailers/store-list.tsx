import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { mayEditStores } from '../../shell/access.ts';
import { useQuery } from '../../shell/router.tsx';
import { useUser } from '../../shell/session.ts';
import { LinkButton } from '../../ui/button.tsx';
import { Card, Page } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import {
  ExportButton,
  FilterBar,
  PersonFilter,
  SearchFilter,
  TeamFilters,
} from '../parts/filters.tsx';
import { byId, PagedTable, Titled } from '../parts/table.tsx';
import { Tickable, useTicks } from '../parts/ticks.tsx';
import { useIsAdmin } from '../parts/viewer.ts';
import { joined } from '../parts/words.ts';
import { AssignmentBar } from './assignment-bar.tsx';
import { Codes, Fence, ReadinessFilters } from './store-readiness.tsx';

const PATH = '/v1/retailers';

function Heading({ store }: { store: Retailer }): VNode {
  return (
    <Titled
      title={store.name}
      detail={joined(store.code, store.formattedAddress)}
      href={`/console/stores/${store.id}`}
    />
  );
}

export function StoreList(): VNode {
  const [query] = useQuery();
  const isAdmin = useIsAdmin();
  const mayAssign = mayEditStores(useUser());
  const filters = { placed: 'any', ...query };
  const stores = usePages<Retailer>(PATH, { sort: 'name', ...filters });
  const ticks = useTicks(stores.data);

  const empty =
    Object.keys(query).length > 0 ? (
      <Empty icon="search" title={t('No store matches')} />
    ) : (
      <Empty icon="store" title={t('No stores yet')}>
        <p>{t('No visit can be logged until the store list is in.')}</p>
        {isAdmin && (
          <LinkButton variant="primary" href="/console/import">
            {t('Import a list')}
          </LinkButton>
        )}
      </Empty>
    );

  return (
    <Page
      title={t('Stores')}
      actions={
        <>
          <ExportButton path={PATH} query={filters} />
          <ExportButton path={PATH} query={filters} format="geojson" />
          {isAdmin && (
            <LinkButton variant="primary" icon="plus" href="/console/stores/new">
              {t('New store')}
            </LinkButton>
          )}
        </>
      }
    >
      <FilterBar folds>
        <SearchFilter label={t('Name, ID or phone')} />
        <PersonFilter name="managerEmail" label={t('Manager')} />
        <TeamFilters />
        <ReadinessFilters />
      </FilterBar>
      {mayAssign && <AssignmentBar ticks={ticks} reload={stores.reload} />}
      <Card flush>
        <PagedTable
          label={t('Stores')}
          pages={stores}
          keyOf={byId}
          empty={empty}
          columns={[
            {
              header: t('Store'),
              cell: (store) =>
                mayAssign ? (
                  <Tickable ticks={ticks} row={store}>
                    <Heading store={store} />
                  </Tickable>
                ) : (
                  <Heading store={store} />
                ),
            },
            { header: t('Territory'), kind: 'extra', cell: (store) => store.territory },
            {
              header: t('Rep'),
              kind: 'labelled',
              cell: (store) => store.rep?.name ?? store.repName,
            },
            {
              header: t('Manager'),
              kind: 'extra',
              cell: (store) => store.manager?.name ?? store.managerName,
            },
            { header: t('Fence'), cell: (store) => <Fence store={store} /> },
            { header: t('Codes'), kind: 'labelled', cell: (store) => <Codes store={store} /> },
          ]}
        />
      </Card>
    </Page>
  );
}
