import type { ActivityReport, ActivityTotals } from '@fieldproof/shared/contracts/reports';
import type { Setup } from '@fieldproof/shared/contracts/set-up';
import type { VNode } from 'preact';
import { withQuery } from '../../api/client.ts';
import { type Resource, useResource } from '../../api/use-resource.ts';
import { useQuery } from '../../shell/router.tsx';
import { Button } from '../../ui/button.tsx';
import { addDays, formatDate, formatMeters } from '../../ui/format.ts';
import { Card, Page } from '../../ui/page.tsx';
import { Loaded } from '../../ui/states.tsx';
import { DayChart } from '../parts/charts.tsx';
import { type Stat, Stats } from '../parts/stats.tsx';
import { useToday } from '../parts/viewer.ts';
import { formatPercent } from '../parts/words.ts';
import { TimeZoneNotice } from '../tracks/time-zone-notice.tsx';
import { Attention } from './attention.tsx';
import { DayMap } from './day-map.tsx';
import { TeamTable } from './team-table.tsx';

const REFRESH_MS = 30_000;
const CHART_DAYS = 14;

function statsOf(totals: ActivityTotals, date: string): Stat[] {
  const day = { from: date, to: date };

  return [
    {
      label: 'Verified visits',
      value: totals.verified,
      note: `of ${totals.visits.toLocaleString()} logged`,
      href: withQuery('/console/visits', day),
    },
    {
      label: 'Orders',
      value: totals.orders,
      note: totals.visits > 0 ? `${formatPercent(totals.orderRate)} of visits` : undefined,
    },
    {
      label: 'Flagged',
      value: totals.flagged,
      note: `${totals.rejected} rejected`,
      tone: totals.flagged > 0 ? 'warn' : undefined,
      href: '/console/review',
    },
    {
      label: 'Refused',
      value: totals.refusals,
      note: `${totals.excused} excused`,
      tone: totals.refusals > 0 ? 'bad' : undefined,
      href: withQuery('/console/attempts', day),
    },
    {
      label: 'Travelled',
      value: formatMeters(totals.distanceMeters),
      note: 'on day routes',
      href: withQuery('/console/routes', day),
    },
  ];
}

/** One day at a glance: today, unless another is chosen. */
export function Overview({ setup }: { setup: Resource<Setup> }): VNode {
  const [query, setQuery] = useQuery();
  const today = useToday();
  const date = Date.parse(query['date'] ?? '') ? (query['date'] ?? today) : today;
  const isToday = date === today;
  const refreshMs = isToday ? REFRESH_MS : undefined;
  const chartEnd = date > addDays(today, -CHART_DAYS) ? today : date;

  const team = useResource<ActivityReport>(
    '/v1/reports/activity',
    { from: date, to: date },
    refreshMs,
  );
  const trend = useResource<ActivityReport>(
    '/v1/reports/activity',
    { groupBy: 'day', from: addDays(chartEnd, 1 - CHART_DAYS), to: chartEnd },
    refreshMs,
  );

  const step = (days: number) => () => setQuery({ date: addDays(date, days) });

  return (
    <Page
      title={isToday ? 'Today' : formatDate(date, 'long')}
      subtitle={isToday ? formatDate(date, 'long') : <a href="/console">Back to today</a>}
      actions={
        <>
          <Button icon="back" label="The day before" onClick={step(-1)} />
          <Button icon="forward" label="The day after" disabled={date >= today} onClick={step(1)} />
        </>
      }
    >
      <TimeZoneNotice />
      <Loaded resource={team}>{({ totals }) => <Stats stats={statsOf(totals, date)} />}</Loaded>
      <div class="split split-even">
        <Card title="Visits by day">
          <Loaded resource={trend}>
            {(report) => (
              <DayChart report={report} selected={date} hrefOf={(day) => `/console?date=${day}`} />
            )}
          </Loaded>
        </Card>
        <Attention setup={setup} />
        <div class="split-across stack">
          <TeamTable date={date} refreshMs={refreshMs} />
          <DayMap date={date} isToday={isToday} refreshMs={refreshMs} />
        </div>
      </div>
    </Page>
  );
}
