import type { FollowUpRow } from '@fieldproof/shared/contracts/reports';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { formatDate } from '../../ui/format.ts';
import { Badge } from '../../ui/notice.tsx';
import { PeriodFilters, SelectFilter } from '../parts/filters.tsx';
import { StoreReport } from './store-report.tsx';

const WORDS = {
  due: t('Due today'),
  missed: t('Missed'),
  upcoming: t('Upcoming'),
  done: t('Done'),
};
const TONES = { due: 'warn', missed: 'bad', upcoming: 'neutral', done: 'good' } as const;

export function FollowUpReport(): VNode {
  return (
    <StoreReport<FollowUpRow>
      path="/v1/reports/follow-ups"
      about={t('The return visits that reps promised when they left without an order.')}
      allClear={t('No such follow-ups')}
      filters={
        <>
          <SelectFilter
            name="state"
            label={t('State')}
            unset={t('Due or missed')}
            options={WORDS}
          />
          <PeriodFilters />
        </>
      }
      hrefOf={(row) => `/console/visits/${row.visitId}`}
      columns={[
        { header: t('Rep'), cell: (row) => row.repName },
        { header: t('Products'), cell: (row) => row.productsRequired },
        {
          header: t('Promised for'),
          kind: 'labelled',
          cell: (row) => <time dateTime={row.nextVisitDate}>{formatDate(row.nextVisitDate)}</time>,
        },
        {
          header: t('State'),
          cell: (row) => <Badge tone={TONES[row.state]}>{WORDS[row.state]}</Badge>,
        },
      ]}
    />
  );
}
