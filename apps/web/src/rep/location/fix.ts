import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { PinStatus } from '@fieldproof/shared/contracts/retailers';
import type { Settings } from '@fieldproof/shared/contracts/settings';
import { hasPin, type MaybePlaced } from '@fieldproof/shared/contracts/store-state';
import { distanceMeters } from '@fieldproof/shared/geo/distance';
import { checkFence, type FencedPlace, metersInsideFence } from '@fieldproof/shared/geo/fence';

/** How long a sharp fix is preferred to rougher ones that agree with it. */
const HOLD_MS = 20_000;

export interface Fix extends Point {
  accuracyMeters: number;
  fixedAt: string;
}

/** A copy that an earlier version kept on the phone has no `pinStatus`. */
export type MaybeFenced = MaybePlaced & Pick<FencedPlace, 'geofence'> & { pinStatus?: PinStatus };

export type Verdict =
  | { kind: 'inside' | 'coarse' }
  | { kind: 'outside'; radiusMeters: number | null };

export function isRecent(fix: Fix, nowMs: number): boolean {
  return nowMs - Date.parse(fix.fixedAt) < HOLD_MS;
}

/** The newer fix, unless it is only a rougher reading of the same spot. */
export function betterFix(held: Fix | undefined, next: Fix): Fix {
  if (!held || next.accuracyMeters <= held.accuracyMeters) return next;

  const isSameSpot = distanceMeters(held, next) <= next.accuracyMeters;

  return isSameSpot && isRecent(held, Date.parse(next.fixedAt)) ? held : next;
}

/** Only a confirmed pin has a fence. */
export function hasFence<Store extends MaybeFenced>(store: Store): store is Store & Point {
  return hasPin(store) && store.pinStatus !== 'provisional';
}

/** What the server will say of the place. It is advice: the server alone decides. */
export function judgeFix(
  fix: Fix,
  store: MaybeFenced,
  rules: Pick<Settings, 'maxAccuracyMeters' | 'defaultRadiusMeters'>,
): Verdict {
  if (!hasFence(store)) {
    return { kind: fix.accuracyMeters > rules.maxAccuracyMeters ? 'coarse' : 'inside' };
  }

  if (fix.accuracyMeters > rules.maxAccuracyMeters) {
    const isWhollyInside =
      metersInsideFence(store, fix, rules.defaultRadiusMeters) >= fix.accuracyMeters;

    return { kind: isWhollyInside ? 'inside' : 'coarse' };
  }

  const { isInside, radiusMeters } = checkFence(store, fix, rules.defaultRadiusMeters);

  return isInside ? { kind: 'inside' } : { kind: 'outside', radiusMeters };
}
