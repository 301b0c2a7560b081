import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { Track, TrackGeoJson } from '@fieldproof/shared/contracts/tracks';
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
    { at: track.start, label: 'Start' },
    { at: track.end, label: track.endedAt ? 'End' : 'Last seen' },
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
      label: `${halt.number}. ${halt.visits[0]?.retailerName ?? 'A stop without a visit'}`,
    })),
  ];
}

function statsOf(track: Track): Stat[] {
  const { startedAt, endedAt, timeZone, stops } = track;
  const stoppedSeconds = stops.reduce((sum, stop) => sum + stop.durationSeconds, 0);

  return [
    {
      label: 'Started',
      value: formatTime(startedAt, timeZone),
      note: endedAt ? `until ${formatTime(endedAt, timeZone)}` : 'still out',
    },
    {
      label: 'Distance',
      value: formatMeters(track.distanceMeters),
      note: `${formatMeters(track.rawDistanceMeters)} with GPS noise`,
    },
    { label: 'Stops', value: stops.length, note: `${formatMinutes(stoppedSeconds)} in all` },
    { label: 'Visits', value: track.visits.length },
  ];
}

function HaltItem({ halt, timeZone }: { halt: Halt; timeZone: string }): VNode {
  const tone = toneOf(halt);

  return (
    <li class="item">
      <span class={tone === 'brand' ? 'disc' : `disc tone-${tone}`}>{halt.number}</span>
      <span class="item-words">
        {halt.visits.length === 0 && <strong>No visit</strong>}
        {halt.visits.map((visit) => (
          <a key={visit.visitId} href={`/console/visits/${visit.visitId}`}>
            <strong>{visit.retailerName}</strong>
          </a>
        ))}
        <small>
          {joined(
            formatTime(halt.arrivedAt, timeZone),
            halt.stop
              ? `stayed ${formatMinutes(halt.stop.durationSeconds)}`
              : 'no stop on the route',
            tone === 'warn' && 'flagged',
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
        <Notice tone="warn" title="Sent or changed late">
          Reports count {formatMeters(day.track.countedMeters)} for this day, and its visits keep
          the flags that they had.
        </Notice>
      )}
      {day.track.carriedOver && <Notice>This route carries on from the night before.</Notice>}
      <Stats stats={statsOf(day.track)} />
      <div class="split">
        <Card flush>
          {shapes.length > 0 ? (
            <MapView label="The route, with its numbered stops" shapes={shapes} tall />
          ) : (
            <Empty icon="map" title="No positions have arrived" />
          )}
          <Legend entries={{ Route: 'info', Visit: 'brand', Flagged: 'warn', Stop: 'neutral' }} />
        </Card>
        <Card flush title="Stops">
          {day.halts.length === 0 && <Empty icon="pin" title="No stops or visits yet" />}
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
      noun="Day route"
      back={{ href: '/console/routes', label: 'Day routes' }}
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
