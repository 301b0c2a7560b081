import type { UnvisitedStore } from '@fieldproof/shared/contracts/reports';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { ExactFilter } from '../parts/filters.tsx';
import { StoreReport } from './store-report.tsx';

export function UnvisitedReport(): VNode {
  return (
    <StoreReport<UnvisitedStore>
      path="/v1/reports/unvisited-stores"
      about={t('Stores that have gone without a visit.')}
      allClear={t('Every store has had a visit in that time')}
      filters={
        <ExactFilter name="days" label={t('For how many days')} type="number" fallback="30" />
      }
      hrefOf={(row) => `/console/stores/${row.retailerId}`}
      columns={[
        { header: t('Rep'), cell: (row) => row.repName },
        {
          header: t('Last visit'),
          kind: 'labelled',
          cell: ({ daysSinceVisit: days }) =>
            days === null
              ? t('Never')
              : t('{days, plural, one {# day} other {# days}} ago', { days }),
        },
      ]}
    />
  );
}
