import type { Page } from '@fieldproof/shared/contracts/pages';
import type { LivePosition } from '@fieldproof/shared/contracts/tracks';
import type { Visit } from '@fieldproof/shared/contracts/visits';
import { t } from '@fieldproof/shared/contracts/words';
import type { VNode } from 'preact';
import { api } from '../../api/client.ts';
import { useLoad } from '../../api/use-resource.ts';
import { MapView } from '../../map/map-view.ts';
import type { Shape } from '../../map/shapes.ts';
import { navigate } from '../../shell/router.tsx';
import { formatTime } from '../../ui/format.ts';
import { Card } from '../../ui/page.tsx';
import { Empty, Loaded } from '../../ui/states.tsx';
import { Legend } from '../parts/charts.tsx';
import { joined } from '../parts/words.ts';

const MAX_PINS = 200;

function visitPin(visit: Visit): Shape {
  const { retailer } = visit;
  const isFlagged = visit.flags.length > 0;

  return {
    kind: 'pin',
    at: retailer,
    ...(isFlagged ? { tone: 'warn', mark: '!' } : { small: true }),
    label: joined(retailer.name, visit.repName, isFlagged && t('flagged')),
    onSelect: () => navigate(`/console/visits/${visit.id}`),
  };
}

function personPin(position: LivePosition): Shape {
  return {
    kind: 'pin',
    at: position,
    tone: 'info',
    mark: Array.from(position.userName)[0],
    label: joined(position.userName, formatTime(position.recordedAt)),
    onSelect: () => navigate(`/console/routes/${position.trackId}`),
  };
}

async function loadPins(date: string, isToday: boolean): Promise<Shape[]> {
  const [visits, positions] = await Promise.all([
    api.get<Page<Visit>>('/v1/visits', { from: date, to: date, limit: MAX_PINS }),
    isToday ? api.get<Page<LivePosition>>('/v1/positions', { limit: MAX_PINS }) : undefined,
  ]);

  // Last, so that no plain visit to the same store covers them.
  const flaggedLast = visits.data.toSorted((one, other) => one.flags.length - other.flags.length);

  return [...flaggedLast.map(visitPin), ...(positions?.data.map(personPin) ?? [])];
}

interface DayMapProps {
  date: string;
  isToday: boolean;
  refreshMs: number | undefined;
}

/** The day's newest visits, and where those with an open route were last seen. */
export function DayMap({ date, isToday, refreshMs }: DayMapProps): VNode {
  const pins = useLoad(date, () => loadPins(date, isToday), refreshMs);

  return (
    <Card flush title={t('In the field')}>
      <Loaded resource={pins} empty={<Empty icon="map" title={t('No visits to put on the map')} />}>
        {(shapes) => (
          <>
            <MapView label={t('The day’s visits')} shapes={shapes} fitKey={date} />
            <Legend
              entries={{
                [t('Visit')]: 'brand',
                [t('Flagged')]: 'warn',
                ...(isToday && { [t('Rep now')]: 'info' }),
              }}
            />
          </>
        )}
      </Loaded>
    </Card>
  );
}
