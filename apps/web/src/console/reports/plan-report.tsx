import type { PlanReport, PlanTotals } from '@fieldproof/shared/contracts/reports';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import type { Query } from '../../api/client.ts';
import { useResource } from '../../api/use-resource.ts';
import { Card } from '../../ui/page.tsx';
import { Loaded, Empty } from '../../ui/states.tsx';
import { Legend } from '../parts/charts.tsx';
import {
  ExportButton,
  FilterBar,
  SelectFilter,
  PeriodFilters,
  TeamFilters,
} from '../parts/filters.tsx';
import { Stats } from '../parts/stats.tsx';
import { TabbedPage } from '../parts/tabbed-page.tsx';
import { Table, Titled, type Column } from '../parts/table.tsx';
import { usePeriod } from '../parts/use-period.ts';
import { formatPercent, optionsOf } from '../parts/words.ts';
import { headingOf, type RowHeading } from './activity-rows.ts';
import { REPORTS } from './section.ts';

const PATH = '/v1/reports/plan';
const DEFAULT_DAYS = 14;

/** More rows than these are for the table, and for the export. */
const MAX_BARS = 12;
const MAX_ROWS = 1000;

const GROUPS = { territory: t('Territory'), region: t('Region'), zone: t('Zone'), day: t('Day') };

type Row = PlanTotals & RowHeading;

interface Figure {
  name: string;
  verifiedName: string;
  meaning: string;
  read: (totals: PlanTotals) => { part: number; verified: number; whole: number };
}

const FIGURES: Figure[] = [
  {
    name: t('Adherence'),
    verifiedName: t('Verified adherence'),
    meaning: t('Planned calls that were visited on their day.'),
    read: (row) => ({ part: row.visited, verified: row.verified, whole: row.planned }),
  },
  {
    name: t('Compliance'),
    verifiedName: t('Verified compliance'),
    meaning: t('Calls that were on the plan, of all that were made.'),
    read: (row) => ({ part: row.onPlan, verified: row.verified, whole: row.calls }),
  },
  {
    name: t('Coverage'),
    verifiedName: t('Verified coverage'),
    meaning: t('Assigned stores that had a visit.'),
    read: (row) => ({ part: row.covered, verified: row.verifiedCovered, whole: row.assigned }),
  },
];

function percentOf(part: number, whole: number): string {
  return formatPercent(whole > 0 ? part / whole : null);
}

function numbersOf(part: number, whole: number): string {
  return t('{part} of {whole}', {
    part: part.toLocaleString(locale()),
    whole: whole.toLocaleString(locale()),
  });
}

function Ratio({ part, whole }: { part: number; whole: number }): VNode {
  return (
    <span class="ratio">
      {percentOf(part, whole)} <small>{numbersOf(part, whole)}</small>
    </span>
  );
}

const FIGURE_COLUMNS = FIGURES.flatMap(({ name, verifiedName, read }): Column<Row>[] => [
  { header: name, kind: 'number', cell: (row) => <Ratio {...read(row)} /> },
  {
    header: verifiedName,
    kind: 'number',
    cell: (row) => <Ratio part={read(row).verified} whole={read(row).whole} />,
  },
]);

/** The lowest first: they are the ones to ask about. */
function FigureChart({ figure, rows }: { figure: Figure; rows: Row[] }): VNode {
  const bars = rows
    .map((row) => ({ ...figure.read(row), key: row.key, title: row.title }))
    .filter(({ whole }) => whole > 0)
    .toSorted((one, other) => one.part / one.whole - other.part / other.whole);

  return (
    <Card title={figure.name}>
      <small>{figure.meaning}</small>
      {bars.slice(0, MAX_BARS).map(({ key, title, part, verified, whole }) => (
        <div key={key} class="share">
          <bdi>{title}</bdi>
          <strong>{percentOf(part, whole)}</strong>
          <span class="bar" aria-hidden="true">
            <i class="swatch-brand" style={{ inlineSize: `${(100 * verified) / whole}%` }} />
            <i
              class="swatch-soft"
              style={{ inlineSize: `${(100 * (part - verified)) / whole}%` }}
            />
          </span>
        </div>
      ))}
      {bars.length > MAX_BARS && (
        <small>{t('These are the lowest {maxBars}.', { maxBars: MAX_BARS })}</small>
      )}
      <Legend entries={{ [t('Verified')]: 'brand', [t('Not verified')]: 'soft' }} />
    </Card>
  );
}

function Figures({
  report,
  groupBy,
  filters,
}: {
  report: PlanReport;
  groupBy: string;
  filters: Query;
}): VNode {
  const { data, totals, from, to } = report;
  if (data.length === 0)
    return (
      <Card>
        <Empty icon="calendar" title={t('Nothing was planned or visited in these days')} />
      </Card>
    );

  const rows = data.slice(0, MAX_ROWS).map((row): Row => ({
    ...row,
    ...headingOf(row, data, groupBy, { ...filters, from, to }, '/console/reports/plan'),
  }));

  const stats = FIGURES.flatMap(({ name, verifiedName, read }) => {
    const { part, verified, whole } = read(totals);

    return [
      { label: name, value: percentOf(part, whole), note: numbersOf(part, whole) },
      { label: verifiedName, value: percentOf(verified, whole), note: numbersOf(verified, whole) },
    ];
  });

  return (
    <>
      <Stats stats={stats} />
      <div class="columns">
        {FIGURES.map((figure) => (
          <FigureChart key={figure.name} figure={figure} rows={rows} />
        ))}
      </div>
      <Card flush>
        <div class="with-total">
          <Table
            grid
            label={t('Plan figures')}
            rows={[...rows, { ...totals, key: '\n', title: t('Total') }]}
            keyOf={(row) => row.key}
            columns={[
              {
                header: optionsOf(GROUPS).find(([value]) => value === groupBy)?.[1] ?? t('Rep'),
                cell: (row) => <Titled title={row.title} detail={row.within} href={row.href} />,
              },
              ...FIGURE_COLUMNS,
            ]}
          />
          {data.length > MAX_ROWS && (
            <p class="show-more muted">
              {t('The first {maxRows} rows. The export holds them all.', { maxRows: MAX_ROWS })}
            </p>
          )}
        </div>
      </Card>
    </>
  );
}

export function PlanReportPage(): VNode {
  const { period, query } = usePeriod(DEFAULT_DAYS);
  const { groupBy = 'rep', ...filters } = query;
  const report = useResource<PlanReport>(PATH, query);

  return (
    <TabbedPage
      section={REPORTS}
      about={t(
        'How much of the plan was done. A verified figure counts only visits proved by code and fence.',
      )}
      actions={<ExportButton path={PATH} query={query} />}
    >
      <FilterBar folds>
        <SelectFilter name="groupBy" label={t('Group by')} unset={t('Rep')} options={GROUPS} />
        <PeriodFilters {...period} />
        <TeamFilters />
      </FilterBar>
      <Loaded resource={report}>
        {(loaded) => <Figures report={loaded} groupBy={groupBy} filters={filters} />}
      </Loaded>
    </TabbedPage>
  );
}
