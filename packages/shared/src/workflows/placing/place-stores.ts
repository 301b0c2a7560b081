import type { Db } from '../../base/db/database.ts';
import type { RetailerRow } from '../../base/db/schema/retailers.ts';
import { type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { updateAll, writeTogether } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { retailersById } from '../../directory/retailers/find.ts';
import { setPins } from '../../directory/retailers/pins.ts';
import { openPinProposals } from '../../field/proposals/placed-pins.ts';
import { readAwaitingPin } from '../../field/visits/awaiting-pin.ts';
import { spotOf, weighPin } from '../../field/visits/weigh-pin.ts';
import { lockDirectory } from '../../org/people/lock.ts';
import { flagOneSpotJob } from '../../oversight/flags/jobs.ts';
import { lockFlagsOf } from '../../oversight/flags/judge-days.ts';
import { type LateDoubt, raiseLate } from '../../oversight/flags/raise-late.ts';
import { appendEntries } from '../../proof/evidence/log.ts';
import { applyLateFences } from './late-fences.ts';

/** Weighs the visits that are new, and moves the pins. Gives the ids of the stores that were just placed. */
async function weighVisits(
  db: Db,
  stores: RetailerRow[],
  waiting: VisitRow[],
  now: Date,
): Promise<string[]> {
  const byStore = Map.groupBy(waiting, ({ retailerId }) => retailerId);
  const weighings = stores
    .filter(({ pinStatus, deletedAt }) => pinStatus !== 'confirmed' && !deletedAt)
    .map((store) => ({ retailerId: store.id, ...weighPin(store, byStore.get(store.id) ?? []) }));

  const roles = weighings.flatMap((each) =>
    [...each.roles].map(([id, pinRole]) => ({ id, pinRole })),
  );
  const changes = weighings.flatMap(({ retailerId, change }) =>
    change ? [{ retailerId, ...change }] : [],
  );
  const proposed = weighings
    .flatMap(({ proposers }) => proposers)
    .map((visit) => ({
      retailerId: visit.retailerId,
      visitId: visit.id,
      proposedBy: visit.repId,
      location: {
        ...spotOf(visit),
        fixedAt: visit.countedFix?.fixedAt ?? visit.fixedAt.toISOString(),
        mocked: false,
      },
    }));

  await writeTogether(db, [updateAll(visits, 'id', roles)]);
  await openPinProposals(db, proposed, now);
  await setPins(db, changes, { changedBy: null, changedAt: now, source: 'visit' });

  return changes
    .filter(({ status }) => status === 'provisional')
    .map(({ retailerId }) => retailerId);
}

/** Brings these stores' pins and the visits that wait for them into step. Safe to run twice. */
export function placeStores(deps: Deps, retailerIds: string[]): Promise<void> {
  return inTransaction(deps, async (unit) => {
    const { db } = unit;

    await lockDirectory(db);

    const now = deps.clock.now();
    const { disabledFlags } = await readSettings(db);

    const waiting = await readAwaitingPin(db, retailerIds);

    await lockFlagsOf(
      db,
      waiting.map(({ repId }) => repId),
    );

    const before = await retailersById(db, retailerIds);
    const placedIds = await weighVisits(db, [...before.values()], waiting, now);

    // In a job of its own, since it takes other people's locks.
    if (placedIds.length > 0) unit.schedule(flagOneSpotJob, { retailerIds: placedIds });

    const stores = await retailersById(db, retailerIds);
    const { outside, entries } = await applyLateFences(db, stores, waiting, now);

    const away = outside
      .filter(({ flags }) => !flags.gps_exempt && !disabledFlags.includes('away_from_pin'))
      .map((visit): LateDoubt => ({
        visit,
        why: { reason: 'away_from_pin', params: {} },
      }));

    await appendEntries(
      unit,
      [...entries, ...(await raiseLate(db, 'away_from_pin', away, now))],
      now,
    );
  });
}
