import type { ActivityReport, ActivityTotals } from '@fieldproof/shared/contracts/reports';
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
import { formatPercent, inWords } from '../parts/words.ts';
import { headingOf, type RowHeading } from './activity-rows.ts';
import { REPORTS } from './section.ts';

const PATH = '/v1/reports/activity';
const DEFAULT_DAYS = 14;

/** More rows than this are for the export. */
const MAX_ROWS = 1000;

const GROUPS = { territory: 'Territory', region: 'Region', zone: 'Zone', day: 'Day' };

const FIGURES: Record<string, (row: ActivityTotals) => string | number> = {
  Visits: (row) => row.visits,
  Verified: (row) => row.verified,
  'By photo': (row) => row.photoProved,
  Orders: (row) => row.orders,
  'Order rate': (row) => formatPercent(row.orderRate),
  Closed: (row) => row.closedShops,
  Flagged: (row) => row.flagged,
  Rejected: (row) => row.rejected,
  Refused: (row) => row.refusals,
  Excused: (row) => row.excused,
  Distance: (row) => formatMeters(row.distanceMeters),
};

const FIGURE_COLUMNS = Object.entries(FIGURES).map(([header, figure]): Column<ActivityTotals> => ({
  header,
  kind: 'number',
  cell: (row) => figure(row).toLocaleString(),
}));

interface ActivityTableProps {
  report: ActivityReport;
  groupBy: string;
  filters: Query;
}

function ActivityTable({ report, groupBy, filters }: ActivityTableProps): VNode {
  if (report.data.length === 0) return <Empty icon="chart" title="No activity in these days" />;

  const narrowed = { ...filters, from: report.from, to: report.to };
  const rows: (ActivityTotals & RowHeading)[] = report.data
    .slice(0, MAX_ROWS)
    .map((row) => ({ ...row, ...headingOf(row, report.data, groupBy, narrowed) }));

  return (
    <div class="with-total">
      <Table
        grid
        label="Activity"
        rows={[...rows, { ...report.totals, key: '\n', title: 'Total' }]}
        keyOf={(row) => row.key}
        columns={[
          {
            header: inWords(groupBy),
            cell: (row) => <Titled title={row.title} detail={row.within} href={row.href} />,
          },
          ...FIGURE_COLUMNS,
        ]}
      />
      {report.data.length > MAX_ROWS && (
        <p class="show-more muted">The first {MAX_ROWS} rows. The export holds them all.</p>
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
        <SelectFilter name="groupBy" label="Group by" unset="Rep" options={GROUPS} />
        <SelectFilter name="byDay" label="Days" unset="Together" options={{ true: 'Apart' }} />
        <PeriodFilters {...period} />
        <TeamFilters />
      </FilterBar>
      {trend.data && (
        <Card title="Visits by day">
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
