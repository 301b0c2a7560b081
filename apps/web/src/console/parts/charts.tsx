import type { ActivityReport, ActivityTotals } from '@fieldproof/shared/contracts/reports';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { classes } from '../../ui/classes.ts';
import { addDays, formatDate } from '../../ui/format.ts';

type Tally = Pick<ActivityTotals, 'visits' | 'orders' | 'refusals'>;

const NOTHING: Tally = { visits: 0, orders: 0, refusals: 0 };

/** With more days than this, the columns are too narrow for their numbers. */
const MAX_LABELLED_DAYS = 16;

function sizeOf({ visits, refusals }: Tally): number {
  return visits + refusals;
}

export function Legend({ entries }: { entries: Record<string, string> }): VNode {
  return (
    <ul class="legend">
      {Object.entries(entries).map(([words, colour]) => (
        <li key={words}>
          <i class={`swatch-${colour}`} />
          {words}
        </li>
      ))}
    </ul>
  );
}

function Segments({ tally }: { tally: Tally }): VNode {
  const parts = { brand: tally.orders, soft: tally.visits - tally.orders, bad: tally.refusals };

  return (
    <>
      {Object.entries(parts).map(
        ([colour, amount]) =>
          amount > 0 && <i key={colour} class={`swatch-${colour}`} style={{ flexGrow: amount }} />,
      )}
    </>
  );
}

function daysOf({ from, to, data }: ActivityReport): (Tally & { date: string })[] {
  const days = [];

  for (let date = from; date <= to; date = addDays(date, 1)) {
    days.push({ ...(data.find((row) => row.date === date) ?? NOTHING), date });
  }

  return days;
}

interface DayChartProps {
  /** Grouped by day. */
  report: ActivityReport;
  hrefOf: (date: string) => string;
  selected?: string;
}

/** A column a day. Each is a link that says its numbers, for the keyboard and screen readers. */
export function DayChart({ report, hrefOf, selected }: DayChartProps): VNode {
  const days = daysOf(report);
  const largest = Math.max(1, ...days.map(sizeOf));

  return (
    <figure class="stack">
      <ol class={classes('day-chart', days.length > MAX_LABELLED_DAYS && 'day-chart-dense')}>
        {days.map((day) => {
          const words = t(
            '{date}: {visits, plural, one {# visit} other {# visits}}, {orders, plural, one {# order} other {# orders}}, {refusals} refused',
            {
              date: formatDate(day.date),
              visits: day.visits,
              orders: day.orders,
              refusals: day.refusals,
            },
          );

          return (
            <li key={day.date}>
              <a
                href={hrefOf(day.date)}
                title={words}
                aria-current={day.date === selected ? 'date' : undefined}
              >
                <span class="visually-hidden">{words}</span>
                <span class="day-plot" aria-hidden="true">
                  <span class="day-column" style={{ height: `${(100 * sizeOf(day)) / largest}%` }}>
                    <b>{day.visits.toLocaleString(locale(), { notation: 'compact' })}</b>
                    <Segments tally={day} />
                  </span>
                </span>
                <small aria-hidden="true">{Number(day.date.slice(8))}</small>
              </a>
            </li>
          );
        })}
      </ol>
      <figcaption class="chart-caption">
        <Legend
          entries={{ [t('Order')]: 'brand', [t('No order')]: 'soft', [t('Refused')]: 'bad' }}
        />
        <small>
          {t('{from} to {to}', { from: formatDate(report.from), to: formatDate(report.to) })}
        </small>
      </figcaption>
    </figure>
  );
}
