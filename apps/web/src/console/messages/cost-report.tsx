import type { CostReport, CostRow } from '@fieldproof/shared/contracts/messages';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useResource } from '../../api/use-resource.ts';
import { formatDate } from '../../ui/format.ts';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { ExportButton, FilterBar, PeriodFilters } from '../parts/filters.tsx';
import { type Stat, Stats } from '../parts/stats.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { type Column, Table, Titled } from '../parts/table.tsx';
import { usePeriod } from '../parts/use-period.ts';
import { formatPercent, joined } from '../parts/words.ts';
import { countryName } from '../set-up/country-name.ts';
import { brandOf, CHANNEL_WORDS, formatPrice, MESSAGES } from './section.ts';

const PATH = '/v1/reports/messages';

const COLUMNS: Column<CostRow>[] = [
  { header: t('Day'), cell: (row) => <Titled title={formatDate(row.date)} /> },
  { header: t('Channel'), cell: (row) => CHANNEL_WORDS[row.channel] },
  { header: t('Provider'), cell: (row) => brandOf(row.provider) },
  { header: t('Country'), cell: (row) => (row.country ? countryName(row.country) : '–') },
  { header: t('Messages'), kind: 'number', cell: (row) => row.messages.toLocaleString(locale()) },
  { header: t('Delivered'), kind: 'number', cell: (row) => formatPercent(row.deliveryRate) },
  {
    header: t('Price'),
    kind: 'number',
    cell: (row) => (row.priced > 0 ? formatPrice(row.price, row.currency) : '–'),
  },
];

/** Prices in different currencies are never added up. */
function totalsOf(rows: CostRow[]): Stat[] {
  const sum = (some: CostRow[], name: 'messages' | 'delivered' | 'price'): number =>
    some.reduce((total, row) => total + row[name], 0);
  const currencies = new Set(
    rows.filter(({ priced }) => priced > 0).map(({ currency }) => currency),
  );

  return [
    { label: t('Messages'), value: sum(rows, 'messages') },
    { label: t('Delivered'), value: formatPercent(sum(rows, 'delivered') / sum(rows, 'messages')) },
    ...[...currencies].map((currency) => ({
      label: joined(t('Price'), currency),
      value: formatPrice(
        sum(
          rows.filter((row) => row.currency === currency),
          'price',
        ),
        null,
      ),
    })),
  ];
}

export function CostReportPage(): VNode {
  const { period, query } = usePeriod();
  const report = useResource<CostReport>(PATH, query);

  return (
    <TabbedPage
      section={MESSAGES}
      about={t(
        'What providers took, and the prices that they reported. Their invoice has the last word.',
      )}
      actions={<ExportButton path={PATH} query={query} />}
    >
      <FilterBar>
        <PeriodFilters {...period} />
      </FilterBar>
      <Loaded
        resource={{ ...report, data: report.data?.data }}
        empty={<Empty icon="message" title={t('Nothing was sent in these days')} />}
      >
        {(rows) => (
          <>
            <Stats stats={totalsOf(rows)} />
            <Card flush>
              <Table
                grid
                label={t('Cost')}
                rows={rows.toReversed()}
                keyOf={(row) => Object.values(row).join()}
                columns={COLUMNS}
              />
            </Card>
          </>
        )}
      </Loaded>
    </TabbedPage>
  );
}
