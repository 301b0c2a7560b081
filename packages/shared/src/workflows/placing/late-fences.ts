import type { Db } from '../../base/db/database.ts';
import type { RetailerRow } from '../../base/db/schema/retailers.ts';
import { type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { updateAll, writeTogether } from '../../base/db/sets.ts';
import type { Entry } from '../../contracts/evidence.ts';
import { storePin } from '../../contracts/store-state.ts';
import { closePinProposals } from '../../field/proposals/placed-pins.ts';
import { spotOf } from '../../field/visits/weigh-pin.ts';
import { isNullIsland } from '../../geo/distance.ts';
import { checkFence } from '../../geo/fence.ts';
import { lateFenceEntry } from '../../proof/evidence/entries.ts';

export interface LateFences {
  outside: VisitRow[];
  entries: Entry[];
}

/** Holds the visits whose stores now have a confirmed pin against its fence, once and for all. */
export async function applyLateFences(
  db: Db,
  stores: Map<string, RetailerRow>,
  waiting: VisitRow[],
  now: Date,
): Promise<LateFences> {
  const checks = waiting.flatMap((visit) => {
    const store = stores.get(visit.retailerId);
    const pin = store?.pinStatus === 'confirmed' && storePin(store);

    // An erased visit has no fix left to check.
    if (!pin || isNullIsland(visit)) return [];

    const place = { ...pin, geofence: store.geofence };

    return [
      { visit, place, fence: checkFence(place, spotOf(visit), visit.rules.defaultRadiusMeters) },
    ];
  });

  const outcomes = checks.map(({ visit, fence }) => ({
    id: visit.id,
    noFence: fence.isInside ? ('inside' as const) : ('outside' as const),
  }));
  const idsThatAre = (outcome: VisitRow['noFence']): string[] =>
    outcomes.filter(({ noFence }) => noFence === outcome).map(({ id }) => id);

  await writeTogether(db, [updateAll(visits, 'id', outcomes)]);
  await closePinProposals(db, idsThatAre('inside'), 'approved', now);
  await closePinProposals(db, idsThatAre('outside'), 'rejected', now);

  return {
    outside: checks.filter(({ fence }) => !fence.isInside).map(({ visit }) => visit),
    entries: checks.map(({ visit, place, fence }) => lateFenceEntry(visit, place, fence)),
  };
}
