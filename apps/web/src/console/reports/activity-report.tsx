import type { ActivityReport, ActivityTotals } from '@fieldproof/shared/contracts/reports';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { type Query, withQuery } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { useQuery } from '../../shell/router.tsx';
import { addDays, formatMeters } from '../../ui/format.ts';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { DayChart } from '../parts/charts.tsx';
import {
  ExportButton,
  FilterBar,
  PeriodFilters,
  SelectFilter,
  TeamFilters,
} from '../parts/filters.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { type Column, Table, Titled } from '../parts/table.tsx';
import { useToday } from '../parts/viewer.ts';
import { formatPercent, optionsOf } from '../parts/words.ts';
import { headingOf, type RowHeading } from './activity-rows.ts';
import { REPORTS } from './section.ts';

const PATH = '/v1/reports/activity';
const DEFAULT_DAYS = 14;

/** More rows than this are for the export. */
const MAX_ROWS = 1000;

const GROUPS = { territory: t('Territory'), region: t('Region'), zone: t('Zone'), day: t('Day') };

const FIGURES: Record<string, (row: ActivityTotals) => string | number> = {
  [t('Visits')]: (row) => row.visits,
  [t('Verified')]: (row) => row.verified,
  [t('By photo')]: (row) => row.photoProved,
  [t('Orders')]: (row) => row.orders,
  [t('Order rate')]: (row) => formatPercent(row.orderRate),
  [t('Closed')]: (row) => row.closedShops,
  [t('Flagged')]: (row) => row.flagged,
  [t('Rejected')]: (row) => row.rejected,
  [t('Refused')]: (row) => row.refusals,
  [t('Excused')]: (row) => row.excused,
  [t('Distance')]: (row) => formatMeters(row.distanceMeters),
};

const FIGURE_COLUMNS = Object.entries(FIGURES).map(([header, figure]): Column<ActivityTotals> => ({
  header,
  kind: 'number',
  cell: (row) => figure(row).toLocaleString(locale()),
}));

interface ActivityTableProps {
  report: ActivityReport;
  groupBy: string;
  filters: Query;
}

function ActivityTable({ report, groupBy, filters }: ActivityTableProps): VNode {
  if (report.data.length === 0)
    return <Empty icon="chart" title={t('No activity in these days')} />;

  const narrowed = { ...filters, from: report.from, to: report.to };
  const rows: (ActivityTotals & RowHeading)[] = report.data
    .slice(0, MAX_ROWS)
    .map((row) => ({ ...row, ...headingOf(row, report.data, groupBy, narrowed) }));

  return (
    <div class="with-total">
      <Table
        grid
        label={t('Activity')}
        rows={[...rows, { ...report.totals, key: '\n', title: t('Total') }]}
        keyOf={(row) => row.key}
        columns={[
          {
            header: optionsOf(GROUPS).find(([value]) => value === groupBy)?.[1] ?? t('Rep'),
            cell: (row) => <Titled title={row.title} detail={row.within} href={row.href} />,
          },
          ...FIGURE_COLUMNS,
        ]}
      />
      {report.data.length > MAX_ROWS && (
        <p class="show-more muted">
          {t('The first {maxRows} rows. The export holds them all.', { maxRows: MAX_ROWS })}
        </p>
      )}
    </div>
  );
}

export function ActivityReportPage(): VNode {
  const [{ groupBy = 'rep', byDay, ...filters }] = useQuery();
  const to = filters['to'] ?? '';
  const today = useToday();
  const period = { from: addDays(Date.parse(to) ? to : today, 1 - DEFAULT_DAYS), to: today };
  const query = { ...period, ...filters, groupBy, byDay };

  const trend = useResource<ActivityReport>(PATH, { ...period, ...filters, groupBy: 'day' });
  const table = useResource<ActivityReport>(PATH, query);

  const visitsOn = (day: string): string =>
    withQuery('/console/visits', { ...filters, from: day, to: day });

  return (
    <TabbedPage section={REPORTS} actions={<ExportButton path={PATH} query={query} />}>
      <FilterBar folds>
        <PeriodFilters {...period} />
        <SelectFilter name="groupBy" label={t('Group by')} unset={t('Rep')} options={GROUPS} />
        <SelectFilter
          name="byDay"
          label={t('Days')}
          unset={t('Together')}
          options={{ true: t('Apart') }}
        />

        <TeamFilters />
      </FilterBar>
      {trend.data && (
        <Card title={t('Visits by day')}>
          <DayChart report={trend.data} hrefOf={visitsOn} />
        </Card>
      )}
      <Card flush>
        <Loaded resource={table}>
          {(report) => <ActivityTable report={report} groupBy={groupBy} filters={filters} />}
        </Loaded>
      </Card>
    </TabbedPage>
  );
}
