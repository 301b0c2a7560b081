import type { SpotCheckReport, SpotCheckRow } from '@fieldproof/shared/contracts/reports';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { withQuery } from '../../api/client.ts';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { type Column, Table, Titled } from '../parts/table.tsx';
import { formatPercent } from '../parts/words.ts';
import { PeriodReport } from './period-report.tsx';

const COLUMNS: Column<SpotCheckRow>[] = [
  {
    header: t('Rep'),
    cell: (row) => (
      <Titled
        title={row.name ?? ''}
        href={
          row.denied > 0
            ? withQuery('/console/visits', { repEmail: row.group, flag: 'store_denied' })
            : undefined
        }
      />
    ),
  },
  { header: t('Asked'), kind: 'number', cell: (row) => row.asked },
  { header: t('Confirmed'), kind: 'number', cell: (row) => row.confirmed },
  { header: t('Denied'), kind: 'number', cell: (row) => row.denied },
  {
    header: t('% denied'),
    kind: 'number',
    cell: (row) =>
      row.deniedShare === null ? (
        <span class="muted">{t('Too few answers')}</span>
      ) : (
        formatPercent(row.deniedShare)
      ),
  },
];

export function SpotCheckReportPage(): VNode {
  return (
    <PeriodReport<SpotCheckReport>
      path="/v1/reports/spot-checks"
      about={t(
        'What stores said when they were asked about a visit that had no code. Silence counts for nothing.',
      )}
    >
      {({ data }) => (
        <Card flush>
          {data.length === 0 ? (
            <Empty icon="message" title={t('No store was asked in these days')} />
          ) : (
            <Table
              grid
              label={t('Spot checks')}
              rows={data}
              keyOf={(row) => row.group ?? ''}
              columns={COLUMNS}
            />
          )}
        </Card>
      )}
    </PeriodReport>
  );
}
