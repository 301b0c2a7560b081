import type { Point } from '@fieldproof/shared/contracts/geofence';
import { hasPin } from '@fieldproof/shared/contracts/store-state';
import { t } from '@fieldproof/shared/contracts/words';
import { pointAt } from '@fieldproof/shared/geo/distance';
import type { VNode } from 'preact';
import { deviceLocator, type Locator, locator } from '../rep/location/locator.ts';
import { shared, useShared } from '../shell/state.ts';
import { Choice } from '../ui/form.tsx';
import type { AtStore } from './slots.tsx';

const SPOTS = [
  ['store', t('At the store')],
  ['away', t('2 km away')],
  ['device', t('Real GPS')],
] as const;

type Spot = (typeof SPOTS)[number][0];

const AWAY_METERS = 2000;
const JITTER_METERS = 8;
const FIX_EVERY_MS = 900;

/** A real receiver's accuracy improves much like this. */
const ACCURACIES_METERS = [42, 24, 14, 9];

const standing = shared<{ storeId: string; spot: Spot } | null>(null);

function pretendLocator(place: Point): Locator {
  return (onFix) => {
    let fixCount = 0;

    function report(): void {
      onFix({
        ...pointAt(place, Math.random() * JITTER_METERS, Math.random() * 360),
        accuracyMeters: ACCURACIES_METERS[fixCount++] ?? Math.min(...ACCURACIES_METERS),
        fixedAt: new Date().toISOString(),
      });
    }

    const timer = setInterval(report, FIX_EVERY_MS);

    report();
    return () => clearInterval(timer);
  };
}

/** Stands in for the phone's GPS. The server judges the position like any other. */
export function Stand({ store }: AtStore): VNode {
  const current = useShared(standing);

  function standAt(spot: Spot): void {
    if (!hasPin(store)) return;

    const place = pointAt(store, spot === 'away' ? AWAY_METERS : 0);

    standing.set({ storeId: store.id, spot });
    locator.set(spot === 'device' ? deviceLocator : pretendLocator(place));
  }

  // Someone who stands at another store is at none of this one's spots.
  const isElsewhere = current && current.spot !== 'device' && current.storeId !== store.id;

  return (
    <div class="demo-box">
      <span class="demo-tag">{t('Demo')}</span>
      <Choice
        label={t('Pretend to stand')}
        options={SPOTS}
        value={isElsewhere ? undefined : (current?.spot ?? 'device')}
        onChange={standAt}
      />
    </div>
  );
}
