import { randomUUID } from 'node:crypto';
import { type Terms, visitOwners, visits } from '@fieldproof/shared/base/db/schema/visits';
import { insertAll, writeTogether } from '@fieldproof/shared/base/db/sets';
import type { Deps } from '@fieldproof/shared/base/deps';
import { localDateOf } from '@fieldproof/shared/base/kernel/calendar';
import { addMs, DAY_MS } from '@fieldproof/shared/base/kernel/clock';
import { DEFAULT_SETTINGS } from '@fieldproof/shared/base/settings/settings';
import { rulesOf } from '@fieldproof/shared/field/visits/ledger';
import { insertVisits, storeVersionIdOf } from '@fieldproof/shared/field/visits/store-versions';
import { areaIdOf } from '@fieldproof/shared/org/areas/paths';
import { stepAt } from '@fieldproof/shared/proof/codes/authenticator';
import { type Company, inChunks, postsAt } from './company.ts';
import { MANAGERS, REGIONS, REPS, storeAt, TIME_ZONE } from './sample.ts';

/** The history runs back from here, one visit for each rep and day. So it grows by older days. */
const LAST_DAY = addMs(new Date(), -10 * DAY_MS);

export const LAST_DATE = localDateOf(LAST_DAY, TIME_ZONE);

export function pastVisit(company: Company, index: number): typeof visits.$inferInsert & Terms {
  const { reps, storeIds, regionManagerIds } = company;
  const storeIndex = index % storeIds.length;
  const retailer = {
    id: storeIds[storeIndex] ?? '',
    ...storeAt(storeIndex),
    ...postsAt(company, storeIndex),
  };
  const rules = rulesOf(DEFAULT_SETTINGS);
  const capturedAt = addMs(LAST_DAY, -Math.floor(index / REPS) * DAY_MS - (index % REPS) * 300);

  return {
    id: randomUUID(),
    repId: reps[index % reps.length]?.id ?? '',
    retailerId: retailer.id,
    retailer,
    areaId: areaIdOf(retailer),
    rules,
    storeVersionId: storeVersionIdOf({ retailer, rules }),
    capturedAt,
    clockShiftMs: 0,
    receivedAt: capturedAt,
    localDate: localDateOf(capturedAt, TIME_ZONE),
    latitude: retailer.latitude,
    longitude: retailer.longitude,
    accuracyMeters: 12,
    fixedAt: capturedAt,
    mocked: false,
    distanceMeters: 0,
    proofType: 'authenticator',
    codeStep: stepAt(capturedAt),
    shopOpen: true,
    orderPlaced: index % 3 > 0,
    fingerprint: randomUUID(),
    ownerIds: [retailer.managerId, ...(regionManagerIds[index % REGIONS] ?? [])],
    // Each manager has a few of the last day's visits to review.
    reviewStatus: index < 3 * MANAGERS ? 'pending' : 'none',
    processedAt: capturedAt,
  };
}

/** Writes fully processed visits straight into the tables, until there are `total`. */
export async function growHistory({ db }: Deps, company: Company, total: number): Promise<void> {
  await inChunks('visits', [await db.$count(visits), total], async (indexes) => {
    const rows = indexes.map((index) => pastVisit(company, index));
    const ownerships = rows.flatMap(({ id, capturedAt, ownerIds = [] }) =>
      ownerIds.map((ownerId) => ({ ownerId, capturedAt, visitId: id })),
    );

    await writeTogether(db, [...insertVisits(rows), insertAll(visitOwners, ownerships)]);
  });
}
