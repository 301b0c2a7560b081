import type { Point } from '@fieldproof/shared/contracts/geofence';
import { t } from '@fieldproof/shared/contracts/words';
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

  return (
    <Badge icon="locate">
      {meters ? t('About {meters} away', { meters: formatMeters(meters) }) : t('Close by')}
    </Badge>
  );
}

export function followUpWords({ followUp }: Stop): string | undefined {
  if (!followUp) return undefined;

  return followUp.productsRequired
    ? t('Follow-up due: {productsRequired}', { productsRequired: followUp.productsRequired })
    : t('Follow-up due');
}

export function NextStop({ stop, onSkip }: { stop: Stop; onSkip: () => void }): VNode {
  return (
    <Card title={t('Next store')} actions={stop.pin && <Distance pin={stop.pin} />}>
      <div class="item-words">
        <h3 class="next-store">
          <bdi>{stop.name}</bdi>
        </h3>
        <small>{followUpWords(stop)}</small>
        {!stop.pin && <small>{t('There is no pin to give directions to.')}</small>}
      </div>
      <LinkButton variant="primary" size="large" href={`/stores/${stop.id}`}>
        {t('Start the visit')}
      </LinkButton>
      <div class="feature">
        {stop.pin && (
          <LinkButton icon="map" href={directionsTo(stop.pin)}>
            {t('Directions')}
          </LinkButton>
        )}
        {stop.isPlanned && (
          <Button opensDialog onClick={onSkip}>
            {t('Skip')}
          </Button>
        )}
      </div>
    </Card>
  );
}
