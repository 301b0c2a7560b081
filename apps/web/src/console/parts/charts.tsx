import type { ActivityReport, ActivityTotals } from '@fieldproof/shared/contracts/reports';
import { locale, t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { classes } from '../../ui/classes.ts';
import { addDays, formatDate } from '../../ui/format.ts';

type Tally = Pick<ActivityTotals, 'visits' | 'orders' | 'refusals'>;

const NOTHING: Tally = { visits: 0, orders: 0, refusals: 0 };

/** With more days than this, the columns are too narrow for their numbers. */
const MAX_LABELLED_DAYS = 16;
const PLOT_HEIGHT_REM = 10;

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
  const parts = { brand: tally.orders, soft: tally.visits - tally.orders };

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

/**
 * A column a day, as tall as its label says. Refusals are no visits, so they hang below the line.
 * Each is a link that says its numbers, for the keyboard and screen readers.
 */
export function DayChart({ report, hrefOf, selected }: DayChartProps): VNode {
  const days = daysOf(report);
  const mostVisits = Math.max(1, ...days.map(({ visits }) => visits));
  const mostRefusals = Math.max(0, ...days.map(({ refusals }) => refusals));
  const heightOf = (amount: number): { blockSize: string } => ({
    blockSize: `${(PLOT_HEIGHT_REM * amount) / (mostVisits + mostRefusals)}rem`,
  });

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
                <span class="day-plot" aria-hidden="true" style={heightOf(mostVisits)}>
                  <span class="day-column" style={heightOf(day.visits)}>
                    <b>{day.visits.toLocaleString(locale(), { notation: 'compact' })}</b>
                    <Segments tally={day} />
                  </span>
                </span>
                <span class="day-refusals" style={heightOf(mostRefusals)}>
                  <i class="swatch-bad" style={heightOf(day.refusals)} />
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
