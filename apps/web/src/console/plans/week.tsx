import type { DayPlan, PlannedCall } from '@fieldproof/shared/contracts/plans';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { MapView } from '../../map/map-view.ts';
import type { Shape, MapTone } from '../../map/shapes.ts';
import { formatDate } from '../../ui/format.ts';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { Legend } from '../parts/charts.tsx';
import { joined } from '../parts/words.ts';

const STATES: Record<PlannedCall['state'], { words: string; tone: MapTone }> = {
  planned: { words: t('Planned'), tone: 'info' },
  done: { words: t('Done'), tone: 'brand' },
  skipped: { words: t('Skipped'), tone: 'warn' },
  missed: { words: t('Missed'), tone: 'bad' },
};

function CallLine({ call }: { call: PlannedCall }): VNode {
  const { words, tone } = STATES[call.state];

  return (
    <li>
      <a
        href={
          call.visitId ? `/console/visits/${call.visitId}` : `/console/stores/${call.retailerId}`
        }
      >
        {call.position}. <bdi>{call.retailerName}</bdi>
      </a>
      <small>
        <i class={`swatch-${tone}`} />
        {joined(words, call.skipReason)}
      </small>
    </li>
  );
}

interface WeekProps {
  days: DayPlan[];
  chosen: string;
  onChoose: (date: string) => void;
}

/** A column a day. A phone has room for the calls of the chosen day alone. */
export function Week({ days, chosen, onChoose }: WeekProps): VNode {
  return (
    <ol class="plan-week" aria-label={t('The week')}>
      {days.map(({ date, calls, isFixed, isOff }) => {
        const done = calls.filter(({ state }) => state === 'done').length;

        return (
          <li key={date} class="week-day">
            <button type="button" aria-pressed={date === chosen} onClick={() => onChoose(date)}>
              <strong>{formatDate(date)}</strong>
              <small>
                {calls.length > 0
                  ? t('{done} of {count} done', { done, count: calls.length })
                  : t('No calls')}
              </small>
              <span>
                {isFixed && <Badge icon="lock">{t('Fixed')}</Badge>}{' '}
                {isOff && <Badge tone="warn">{t('Day off')}</Badge>}
              </span>
            </button>
            {calls.length > 0 && (
              <ol class="week-calls">
                {calls.map((call) => (
                  <CallLine key={call.retailerId} call={call} />
                ))}
              </ol>
            )}
          </li>
        );
      })}
    </ol>
  );
}

export function PlanMap({ day }: { day: DayPlan }): VNode {
  const pins = day.calls.flatMap(({ latitude, longitude, position, retailerName, state }) =>
    latitude === null || longitude === null
      ? []
      : [
          {
            kind: 'pin' as const,
            at: { latitude, longitude },
            mark: String(position),
            tone: STATES[state].tone,
            label: joined(`${position}. ${retailerName}`, STATES[state].words),
          },
        ],
  );
  const shapes: Shape[] = [
    { kind: 'line', points: pins.map(({ at }) => at), dashed: true, tone: 'neutral' },
    ...pins,
  ];

  return (
    <Card flush title={formatDate(day.date, 'long')}>
      {pins.length === 0 ? (
        <Empty icon="map" title={t('No calls to put on the map')} />
      ) : (
        <>
          <MapView
            label={t('The day’s calls, in order')}
            shapes={shapes}
            fitKey={day.calls.map(({ retailerId }) => retailerId).join()}
          />
          <Legend
            entries={Object.fromEntries(
              Object.values(STATES).map(({ words, tone }) => [words, tone]),
            )}
          />
        </>
      )}
    </Card>
  );
}
