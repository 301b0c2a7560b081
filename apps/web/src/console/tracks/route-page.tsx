import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { Track, TrackGeoJson } from '@fieldproof/shared/contracts/tracks';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { api } from '../../api/client.ts';
import { useLoad } from '../../api/use-resource.ts';
import { MapView } from '../../map/map-view.ts';
import type { Shape } from '../../map/shapes.ts';
import { formatDate, formatMeters, formatMinutes, formatTime } from '../../ui/format.ts';
import { Notice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Empty } from '../../ui/states.tsx';
import { Legend } from '../parts/charts.tsx';
import { ExportButton } from '../parts/filters.tsx';
import { RecordPage } from '../parts/record-page.tsx';
import { type Stat, Stats } from '../parts/stats.tsx';
import { joined } from '../parts/words.ts';
import { type Halt, itineraryOf } from './itinerary.ts';

const REFRESH_MS = 60_000;

interface Day {
  track: Track;
  line: Point[];
  halts: Halt[];
}

async function loadDay(path: string): Promise<Day> {
  const [track, { features }] = await Promise.all([
    api.get<Track>(path),
    api.get<TrackGeoJson>(path, { format: 'geojson' }),
  ]);

  const line = features
    .flatMap(({ geometry }) => (geometry.type === 'LineString' ? geometry.coordinates : []))
    .map(([longitude, latitude]) => ({ latitude, longitude }));

  return { track, line, halts: itineraryOf(track) };
}

function toneOf({ visits }: Halt): 'neutral' | 'warn' | 'brand' {
  if (visits.length === 0) return 'neutral';

  return visits.some((visit) => visit.flags.length > 0) ? 'warn' : 'brand';
}

function shapesOf({ track, line, halts }: Day): Shape[] {
  const ends = [
    { at: track.start, label: t('Start') },
    { at: track.end, label: track.endedAt ? t('End') : t('Last seen') },
  ];

  return [
    ...(line.length > 0 ? [{ kind: 'line', points: line, tone: 'info' } as const] : []),
    ...ends.flatMap(({ at, label }): Shape[] =>
      at ? [{ kind: 'pin', at, label, tone: 'info', small: true }] : [],
    ),
    ...halts.map((halt): Shape => ({
      kind: 'pin',
      at: halt,
      tone: toneOf(halt),
      mark: String(halt.number),
      label: `${halt.number}. ${halt.visits[0]?.retailerName ?? t('A stop without a visit')}`,
    })),
  ];
}

function statsOf(track: Track): Stat[] {
  const { startedAt, endedAt, timeZone, stops } = track;
  const stoppedSeconds = stops.reduce((sum, stop) => sum + stop.durationSeconds, 0);

  return [
    {
      label: t('Started'),
      value: formatTime(startedAt, timeZone),
      note: endedAt
        ? t('until {endedAt}', { endedAt: formatTime(endedAt, timeZone) })
        : t('still out'),
    },
    {
      label: t('Distance'),
      value: formatMeters(track.distanceMeters),
      note: t('{rawDistanceMeters} with GPS noise', {
        rawDistanceMeters: formatMeters(track.rawDistanceMeters),
      }),
    },
    {
      label: t('Stops'),
      value: stops.length,
      note: t('{stoppedSeconds} in all', { stoppedSeconds: formatMinutes(stoppedSeconds) }),
    },
    { label: t('Visits'), value: track.visits.length },
  ];
}

function HaltItem({ halt, timeZone }: { halt: Halt; timeZone: string }): VNode {
  const tone = toneOf(halt);

  return (
    <li class="item">
      <span class={tone === 'brand' ? 'disc' : `disc tone-${tone}`}>{halt.number}</span>
      <span class="item-words">
        {halt.visits.length === 0 && <strong>{t('No visit')}</strong>}
        {halt.visits.map((visit) => (
          <a key={visit.visitId} href={`/console/visits/${visit.visitId}`}>
            <strong dir="auto">{visit.retailerName}</strong>
          </a>
        ))}
        <small>
          {joined(
            formatTime(halt.arrivedAt, timeZone),
            halt.stop
              ? t('stayed {durationSeconds}', {
                  durationSeconds: formatMinutes(halt.stop.durationSeconds),
                })
              : t('no stop on the route'),
            tone === 'warn' && t('flagged'),
          )}
        </small>
      </span>
    </li>
  );
}

function DayRoute({ day }: { day: Day }): VNode {
  const shapes = useMemo(() => shapesOf(day), [day]);

  return (
    <>
      {day.track.late && (
        <Notice tone="warn" title={t('Sent or changed late')}>
          {t(
            'Reports count {countedMeters} for this day, and its visits keep the flags that they had.',
            { countedMeters: formatMeters(day.track.countedMeters) },
          )}
        </Notice>
      )}
      {day.track.carriedOver && (
        <Notice>{t('This route carries on from the night before.')}</Notice>
      )}
      <Stats stats={statsOf(day.track)} />
      <div class="split">
        <Card flush>
          {shapes.length > 0 ? (
            <MapView label={t('The route, with its numbered stops')} shapes={shapes} tall />
          ) : (
            <Empty icon="map" title={t('No positions have arrived')} />
          )}
          <Legend
            entries={{
              [t('Route')]: 'info',
              [t('Visit')]: 'brand',
              [t('Flagged')]: 'warn',
              [t('Stop')]: 'neutral',
            }}
          />
        </Card>
        <Card flush title={t('Stops')}>
          {day.halts.length === 0 && <Empty icon="pin" title={t('No stops or visits yet')} />}
          <ol class="list">
            {day.halts.map((halt) => (
              <HaltItem key={halt.number} halt={halt} timeZone={day.track.timeZone} />
            ))}
          </ol>
        </Card>
      </div>
    </>
  );
}

export function RoutePage({ id }: { id: string }): VNode {
  const path = `/v1/tracks/${id}`;

  return (
    <RecordPage
      resource={useLoad(path, () => loadDay(path), REFRESH_MS)}
      noun={t('Day route')}
      back={{ href: '/console/routes', label: t('Day routes') }}
      heading={({ track }) => ({
        title: track.userName,
        subtitle: formatDate(track.date, 'long'),
        actions: (
          <>
            <ExportButton path={path} format="gpx" />
            <ExportButton path={path} format="geojson" />
          </>
        ),
      })}
    >
      {(day) => <DayRoute day={day} />}
    </RecordPage>
  );
}
