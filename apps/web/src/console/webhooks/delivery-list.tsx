import type { Delivery, Endpoint } from '@fieldproof/shared/contracts/webhooks';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { usePages } from '../../api/use-pages.ts';
import { useQuery } from '../../shell/router.tsx';
import { Button } from '../../ui/button.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { FilterBar, SelectFilter } from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { DELIVERY_WORDS, DeliveryTable } from './delivery-table.tsx';
import { PUSHES } from './section.ts';

export function DeliveryList(): VNode {
  const deliveries = usePages<Delivery>('/v1/deliveries', useQuery()[0]);
  const endpoints = usePages<Endpoint>('/v1/endpoints').data ?? [];
  const names = endpoints.map(({ id, description, url }) => [id, description || url] as const);

  return (
    <TabbedPage
      section={PUSHES}
      actions={<Button icon="refresh" label={t('Refresh')} onClick={deliveries.reload} />}
    >
      <FilterBar>
        <SelectFilter
          name="endpointId"
          label={t('Endpoint')}
          unset={t('Any')}
          options={Object.fromEntries(names)}
        />
        <SelectFilter name="status" label={t('Status')} unset={t('Any')} options={DELIVERY_WORDS} />
      </FilterBar>
      <Card flush>
        <DeliveryTable
          deliveries={deliveries}
          empty={<Empty icon="send" title={t('No deliveries found')} />}
        />
      </Card>
    </TabbedPage>
  );
}
