import type { ActivityReport, ActivityTotals } from '@fieldproof/shared/contracts/reports';
import type { Setup } from '@fieldproof/shared/contracts/set-up';
import { locale, t } from '@fieldproof/shared/contracts/words';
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
      label: t('Verified visits'),
      value: totals.verified,
      note: t('of {visits} logged', { visits: totals.visits.toLocaleString(locale()) }),
      href: withQuery('/console/visits', day),
    },
    {
      label: t('Orders'),
      value: totals.orders,
      note:
        totals.visits > 0
          ? t('{orderRate} of visits', { orderRate: formatPercent(totals.orderRate) })
          : undefined,
    },
    {
      label: t('Flagged'),
      value: totals.flagged,
      note: t('{rejected} rejected', { rejected: totals.rejected }),
      tone: totals.flagged > 0 ? 'warn' : undefined,
      href: '/console/review',
    },
    {
      label: t('Refused'),
      value: totals.refusals,
      note: t('{excused} excused', { excused: totals.excused }),
      tone: totals.refusals > 0 ? 'bad' : undefined,
      href: withQuery('/console/attempts', day),
    },
    {
      label: t('Travelled'),
      value: formatMeters(totals.distanceMeters),
      note: t('on day routes'),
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
      title={isToday ? t('Today') : formatDate(date, 'long')}
      subtitle={isToday ? formatDate(date, 'long') : <a href="/console">{t('Back to today')}</a>}
      actions={
        <>
          <Button icon="back" label={t('The day before')} onClick={step(-1)} />
          <Button
            icon="forward"
            label={t('The day after')}
            disabled={date >= today}
            onClick={step(1)}
          />
        </>
      }
    >
      <TimeZoneNotice />
      <div class="stack overview">
        <Attention setup={setup} />
        <div class="overview-figures">
          <Loaded resource={team}>{({ totals }) => <Stats stats={statsOf(totals, date)} />}</Loaded>
        </div>
        <Card title={t('Visits by day')}>
          <Loaded resource={trend}>
            {(report) => (
              <DayChart report={report} selected={date} hrefOf={(day) => `/console?date=${day}`} />
            )}
          </Loaded>
        </Card>

        <TeamTable date={date} refreshMs={refreshMs} />
        <DayMap date={date} isToday={isToday} refreshMs={refreshMs} />
      </div>
    </Page>
  );
}
