import type { FollowUpRow } from '@fieldproof/shared/contracts/reports';
import type { VNode } from 'preact';
import { formatDate } from '../../ui/format.ts';
import { Badge } from '../../ui/notice.tsx';
import { PeriodFilters, SelectFilter } from '../parts/filters.tsx';
import { StoreReport } from './store-report.tsx';

const WORDS = { due: 'Due today', missed: 'Missed', upcoming: 'Upcoming', done: 'Done' };
const TONES = { due: 'warn', missed: 'bad', upcoming: 'neutral', done: 'good' } as const;

export function FollowUpReport(): VNode {
  return (
    <StoreReport<FollowUpRow>
      path="/v1/reports/follow-ups"
      about="The return visits that reps promised when they left without an order."
      allClear="No such follow-ups"
      filters={
        <>
          <SelectFilter name="state" label="State" unset="Due or missed" options={WORDS} />
          <PeriodFilters />
        </>
      }
      hrefOf={(row) => `/console/visits/${row.visitId}`}
      columns={[
        { header: 'Rep', cell: (row) => row.repName },
        { header: 'Products', cell: (row) => row.productsRequired },
        {
          header: 'Promised for',
          kind: 'labelled',
          cell: (row) => <time dateTime={row.nextVisitDate}>{formatDate(row.nextVisitDate)}</time>,
        },
        {
          header: 'State',
          cell: (row) => <Badge tone={TONES[row.state]}>{WORDS[row.state]}</Badge>,
        },
      ]}
    />
  );
}
