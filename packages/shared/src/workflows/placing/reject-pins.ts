import type { Db } from '../../base/db/database.ts';
import type { ProposalRow } from '../../base/db/schema/proposals.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import { isPresent } from '../../base/kernel/lists.ts';
import { storePin } from '../../contracts/store-state.ts';
import { retailersById } from '../../directory/retailers/find.ts';
import { setPins } from '../../directory/retailers/pins.ts';
import type { Author } from '../../directory/retailers/save.ts';
import { readAwaitingPin } from '../../field/visits/awaiting-pin.ts';
import { agreesWith, spotOf } from '../../field/visits/weigh-pin.ts';
import { distanceMeters } from '../../geo/distance.ts';
import { lockFlagsOf } from '../../oversight/flags/judge-days.ts';

const SAME_POINT_METERS = 0.01;

/**
 * For rejected proposals that visits opened. The visits at such a spot stop speaking for it, and a
 * provisional pin that one of them placed is taken away. Use `inDirectory`.
 */
export async function rejectPlacedPins(
  db: Db,
  rejected: Pick<ProposalRow, 'retailerId' | 'location'>[],
  author: Author,
): Promise<void> {
  const byStore = Map.groupBy(rejected, ({ retailerId }) => retailerId);
  const retailerIds = [...byStore.keys()].filter(isPresent);
  if (retailerIds.length === 0) return;

  const stores = await retailersById(db, retailerIds);

  const refuted = (await readAwaitingPin(db, retailerIds)).filter((visit) => {
    const store = stores.get(visit.retailerId);
    const spots = byStore.get(visit.retailerId) ?? [];

    return store && spots.some(({ location }) => agreesWith(store, location, visit));
  });

  const unplaced = [...stores.values()]
    .filter((store) => {
      const pin = storePin(store);
      const spots = [
        ...(byStore.get(store.id) ?? []).map(({ location }) => location),
        ...refuted.filter(({ retailerId }) => retailerId === store.id).map(spotOf),
      ];

      return pin && spots.some((spot) => distanceMeters(pin, spot) < SAME_POINT_METERS);
    })
    .map(({ id }) => ({ retailerId: id, status: 'none', onlyFrom: 'provisional' }) as const);

  await lockFlagsOf(
    db,
    refuted.map(({ repId }) => repId),
  );
  await db
    .update(visits)
    .set({ pinRole: 'void' })
    .where(
      anyOf(
        visits.id,
        refuted.map(({ id }) => id),
      ),
    );
  await setPins(db, unplaced, author);
}
