import type { Db } from '../../base/db/database.ts';
import type { RetailerRow } from '../../base/db/schema/retailers.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { Geofence, type Point } from '../../contracts/geofence.ts';
import type { PinStatus } from '../../contracts/retailers.ts';
import { storePin } from '../../contracts/store-state.ts';
import { snapToZero } from '../../geo/distance.ts';
import { polygonContains } from '../../geo/polygon.ts';
import { lockDirectory } from '../../org/people/lock.ts';
import { retailersById } from './find.ts';
import { type Author, changesNothing, type Save, saveRetailers } from './save.ts';
import { timeZoneOf } from './values.ts';

export interface PinChange {
  retailerId: string;
  /** `none` takes the pin away. */
  status: PinStatus;
  /** Left out, the pin stays where it is. */
  pin?: Point;
  /** Skips a store whose pin has another status by the time that the lock is held. */
  onlyFrom?: PinStatus;
}

/** A circle moves with its pin. A polygon that the pin has left was drawn round the wrong place. */
function holds(geofence: Geofence | null, pin: Point): boolean {
  return !geofence?.polygon || polygonContains(geofence.polygon.vertices, pin);
}

function saveOf(before: RetailerRow, change: PinChange, companyZone: string): Save {
  const asked = change.pin ? snapToZero(change.pin) : storePin(before);
  const pin = change.status === 'none' ? null : asked;

  return {
    before,
    after: {
      ...before,
      latitude: pin?.latitude ?? null,
      longitude: pin?.longitude ?? null,
      pinStatus: pin ? change.status : 'none',
      geofence: change.pin && !holds(before.geofence, change.pin) ? null : before.geofence,
      geocoded: before.geocoded && pin !== null && !change.pin,
      timeZone: timeZoneOf(pin, before, companyZone),
    },
  };
}

/**
 * Places, confirms, moves or removes pins in the caller's transaction, and takes the directory's
 * lock. A store's first change counts. Answers the stores that changed, as they now are.
 */
export async function setPins(
  db: Db,
  changes: PinChange[],
  author: Author,
): Promise<RetailerRow[]> {
  if (changes.length === 0) return [];

  await lockDirectory(db);

  const { timeZone } = await readSettings(db);
  const waiting = await retailersById(
    db,
    changes.map(({ retailerId }) => retailerId),
  );
  const saves: Save[] = [];

  for (const change of changes) {
    const store = waiting.get(change.retailerId);
    if (!store || store.deletedAt) continue;
    if (change.onlyFrom && change.onlyFrom !== store.pinStatus) continue;

    waiting.delete(store.id);
    saves.push(saveOf(store, change, timeZone));
  }

  return saveRetailers(
    db,
    saves.filter((save) => !changesNothing(save)),
    author,
  );
}
