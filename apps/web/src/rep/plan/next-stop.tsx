import type { Point } from '@fieldproof/shared/contracts/geofence';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import type { VNode } from 'preact';
import { useEffect } from 'preact/hooks';
import { useLoad } from '../../api/use-resource.ts';
import { Button, LinkButton } from '../../ui/button.tsx';
import { formatMeters } from '../../ui/format.ts';
import { Badge } from '../../ui/notice.tsx';
import { Card } from '../../ui/page.tsx';
import { locateOnce } from '../location/locator.ts';
import type { Stop } from './stops.ts';

/** Enough to travel by. Reps are not shown their exact distance from a pin. */
const DISTANCE_STEP_METERS = 100;

function directionsTo({ latitude, longitude }: Point): string {
  const place = `${latitude},${longitude}`;

  // Apple's devices open no geo: link, and an iPad calls itself a Macintosh.
  return /iPhone|iPad|Macintosh/.test(navigator.userAgent)
    ? `https://maps.apple.com/?daddr=${place}`
    : `geo:${place}?q=${place}`;
}

/** One reading, and another on coming back from the map app: a watch would drain the battery. */
function Distance({ pin }: { pin: Point }): VNode | null {
  const { data: fix, reload } = useLoad(`${pin.latitude} ${pin.longitude}`, locateOnce);

  useEffect(() => {
    const onShown = (): void => {
      if (!document.hidden) reload();
    };

    document.addEventListener('visibilitychange', onShown);
    return () => document.removeEventListener('visibilitychange', onShown);
  }, []);

  if (!fix) return null;

  const meters = Math.round(distanceMeters(fix, pin) / DISTANCE_STEP_METERS) * DISTANCE_STEP_METERS;

  return <Badge icon="locate">{meters ? `About ${formatMeters(meters)} away` : 'Close by'}</Badge>;
}

export function followUpWords({ followUp }: Stop): string | undefined {
  if (!followUp) return undefined;

  return followUp.productsRequired
    ? `Follow-up due: ${followUp.productsRequired}`
    : 'Follow-up due';
}

export function NextStop({ stop, onSkip }: { stop: Stop; onSkip: () => void }): VNode {
  return (
    <Card title="Next store" actions={stop.pin && <Distance pin={stop.pin} />}>
      <div class="item-words">
        <h3 class="next-store">{stop.name}</h3>
        <small>{followUpWords(stop)}</small>
        {!stop.pin && <small>There is no pin to give directions to.</small>}
      </div>
      <LinkButton variant="primary" size="large" href={`/stores/${stop.id}`}>
        Start the visit
      </LinkButton>
      <div class="feature">
        {stop.pin && (
          <LinkButton icon="map" href={directionsTo(stop.pin)}>
            Directions
          </LinkButton>
        )}
        {stop.isPlanned && <Button onClick={onSkip}>Skip</Button>}
      </div>
    </Card>
  );
}
