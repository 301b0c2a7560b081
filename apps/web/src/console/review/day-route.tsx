import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { ReviewDay } from '@fieldproof/shared/contracts/review-queue';
import type { TrackGeoJson } from '@fieldproof/shared/contracts/tracks';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { useMemo } from 'preact/hooks';
import { useResource } from '../../api/use-resource.ts';
import { MapView } from '../../map/map-view.ts';
import type { Shape } from '../../map/shapes.ts';
import { ErrorNotice } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { Legend } from '../parts/charts.tsx';

export function toneOf({ review }: Visit): 'brand' | 'warn' | 'bad' {
  if (review.status === 'rejected') return 'bad';

  return review.status === 'pending' ? 'warn' : 'brand';
}

function lineOf(route: TrackGeoJson | undefined): Point[] {
  return (route?.features ?? [])
    .flatMap(({ geometry }) => (geometry.type === 'LineString' ? geometry.coordinates : []))
    .map(([longitude, latitude]) => ({ latitude, longitude }));
}

interface DayRouteProps {
  day: ReviewDay;
  chosen: number;
  onChoose: (index: number) => void;
}

export function DayRoute({ day: { trackId, visits }, chosen, onChoose }: DayRouteProps): VNode {
  const route = useResource<TrackGeoJson>(trackId && `/v1/tracks/${trackId}`, {
    format: 'geojson',
  });

  const shapes = useMemo((): Shape[] => {
    const points = lineOf(route.data);
    const pins = visits.map((visit, index): Shape => ({
      kind: 'pin',
      at: visit.retailer,
      tone: toneOf(visit),
      mark: String(index + 1),
      label: `${index + 1}. ${visit.retailer.name}`,
      showLabel: index === chosen,
      onSelect: () => onChoose(index),
    }));

    return points.length > 0 ? [{ kind: 'line', points, tone: 'info' }, ...pins] : pins;
  }, [route.data, visits, chosen]);

  return (
    <Card flush>
      <MapView
        label={t('The day’s route, with its numbered visits')}
        shapes={shapes}
        fitKey={String(shapes.length)}
      />
      <ErrorNotice error={route.error} />
      <Legend
        entries={{
          ...(trackId && { [t('Route')]: 'info' }),
          [t('Visit')]: 'brand',
          [t('Waiting')]: 'warn',
          [t('Rejected')]: 'bad',
        }}
      />
      {!trackId && <small class="card-body">{t('This day has no route that you may see.')}</small>}
    </Card>
  );
}
