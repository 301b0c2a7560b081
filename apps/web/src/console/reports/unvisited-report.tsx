import type { UnvisitedStore } from '@fieldproof/shared/contracts/reports';
import type { VNode } from 'preact';
import { count } from '../../ui/format.ts';
import { ExactFilter } from '../parts/filters.tsx';
import { StoreReport } from './store-report.tsx';

export function UnvisitedReport(): VNode {
  return (
    <StoreReport<UnvisitedStore>
      path="/v1/reports/unvisited-stores"
      about="Stores that have gone without a visit."
      allClear="Every store has had a visit in that time"
      filters={<ExactFilter name="days" label="For how many days" type="number" fallback="30" />}
      hrefOf={(row) => `/console/stores/${row.retailerId}`}
      columns={[
        { header: 'Rep', cell: (row) => row.repName },
        {
          header: 'Last visit',
          kind: 'labelled',
          cell: ({ daysSinceVisit: days }) =>
            days === null ? 'Never' : `${count(days, 'day')} ago`,
        },
      ]}
    />
  );
}
