import timeZoneAt from '@photostructure/tz-lookup';
import type { Db } from '../../base/db/database.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { storePin } from '../../contracts/store-state.ts';
import { isPlaced } from './conditions.ts';

const SAMPLE_SIZE = 1000;

/** Where most stores lie, by their pins: their own `timeZone` may be only the default. */
export async function readCommonestTimeZone(db: Db): Promise<string | undefined> {
  const stores = await db
    .select({ latitude: retailers.latitude, longitude: retailers.longitude })
    .from(retailers)
    .where(isPlaced)
    .orderBy(retailers.id)
    .limit(SAMPLE_SIZE);
  const pins = stores.flatMap((store) => storePin(store) ?? []);
  const byZone = Map.groupBy(pins, ({ latitude, longitude }) => timeZoneAt(latitude, longitude));

  return [...byZone].sort(([, one], [, other]) => other.length - one.length)[0]?.[0];
}
