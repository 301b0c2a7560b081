import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { VISIT, visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { isPresent, unique } from '../../base/kernel/lists.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import type { Point } from '../../contracts/geofence.ts';
import { storePin } from '../../contracts/store-state.ts';
import { isLive, retailersById } from '../../directory/retailers/find.ts';
import { isPinnedNear } from '../../directory/retailers/search-near.ts';
import { spotOf } from '../../field/visits/weigh-pin.ts';
import { distanceMeters } from '../../geo/distance.ts';
import { appendEntries } from '../../proof/evidence/log.ts';
import { lockFlagsOf } from './judge-days.ts';
import { type LateDoubt, raiseLate } from './raise-late.ts';

/** How far a phone wanders on one table. Three shops may share a corner. */
const ONE_SPOT_METERS = 20;
const MIN_STORES_ON_ONE_SPOT = 4;

/** The visits that placed stores at this spot and still wait for their pins, if the stores are too many. */
async function findCrowding(db: Db, spot: Point): Promise<LateDoubt[]> {
  const rows = await db
    .select({ visit: VISIT })
    .from(retailers)
    .innerJoin(visits, eq(visits.retailerId, retailers.id))
    .where(and(isLive, isPinnedNear(spot, ONE_SPOT_METERS), eq(visits.pinRole, 'witness')));

  const here = rows
    .map(({ visit }) => visit)
    .filter((visit) => distanceMeters(spot, spotOf(visit)) <= ONE_SPOT_METERS);

  const stores = unique(here.map(({ retailerId }) => retailerId)).length;
  if (stores < MIN_STORES_ON_ONE_SPOT) return [];

  const params = { stores, withinMeters: ONE_SPOT_METERS };

  return here
    .filter(({ noFence }) => noFence === 'pending')
    .map((visit) => ({ visit, why: { reason: 'stores_on_one_spot', params } }));
}

/** For stores that visits have just placed. */
export function flagOneSpot(deps: Deps, retailerIds: string[]): Promise<void> {
  return inTransaction(deps, async (unit) => {
    const { db } = unit;
    if ((await readSettings(db)).disabledFlags.includes('stores_on_one_spot')) return;

    const now = deps.clock.now();
    const stores = await retailersById(db, retailerIds);
    const doubts: LateDoubt[] = [];

    for (const pin of [...stores.values()].map(storePin).filter(isPresent)) {
      doubts.push(...(await findCrowding(db, pin)));
    }

    await lockFlagsOf(
      db,
      doubts.map(({ visit }) => visit.repId),
    );
    await appendEntries(unit, await raiseLate(db, 'stores_on_one_spot', doubts, now), now);
  });
}
