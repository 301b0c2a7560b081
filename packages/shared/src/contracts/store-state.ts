import { type Channel, channelsSuiting } from './channels.ts';
import type { Point } from './geofence.ts';
import type { PhoneType } from './retailers.ts';

export type MaybePlaced = Record<keyof Point, number | null>;

/** Null for a store that has no pin yet. */
export function storePin(store: MaybePlaced | undefined): Point | null {
  const { latitude = null, longitude = null } = store ?? {};

  return latitude === null || longitude === null ? null : { latitude, longitude };
}

export function hasPin<Store extends MaybePlaced>(store: Store): store is Store & Point {
  return storePin(store) !== null;
}

interface StorePhone {
  phone: string | null;
  /** Absent from a copy that a phone made before numbers were told apart. */
  phoneType?: PhoneType | null;
}

export type TextObstacle = 'no_provider' | 'no_phone' | 'landline';

/** Why a store cannot be texted, or null if it can. */
export function textObstacle(store: StorePhone, smsAvailable: boolean): TextObstacle | null {
  if (!smsAvailable) return 'no_provider';
  if (!store.phone) return 'no_phone';

  return store.phoneType === 'landline' ? 'landline' : null;
}

/** The same for a code, which may also go by a call. `isReachable` in directory/retailers says it in SQL. */
export function codeObstacle(store: StorePhone, channels: readonly Channel[]): TextObstacle | null {
  if (channels.length === 0) return 'no_provider';
  if (!store.phone) return 'no_phone';

  return channelsSuiting(channels, store.phoneType).length > 0 ? null : 'landline';
}
