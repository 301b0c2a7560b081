import { and, isNotNull, not, sql } from 'drizzle-orm';
import { authenticators } from '../../base/db/schema/authenticators.ts';
import { VISIT, visits } from '../../base/db/schema/visits.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { unique } from '../../base/kernel/lists.ts';
import type { PayloadOf } from '../../base/outbox/job.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { appendEntries } from '../../proof/evidence/log.ts';
import { staffDeviceJob } from './jobs.ts';
import { lockFlagsOf } from './judge-days.ts';
import { recordFlags } from './record.ts';

/** Staff have signed in, or logged a visit, on these devices. One may have opened a store's link. */
export async function noteStaffDevices(
  unit: UnitOfWork,
  deviceIds: (string | null)[],
): Promise<void> {
  const ids = unique(deviceIds.filter((id) => id !== null));
  if (ids.length === 0) return;

  const found = await unit.db
    .update(authenticators)
    .set({ isStaffDevice: true })
    .where(and(anyOf(authenticators.deviceId, ids), not(authenticators.isStaffDevice)))
    .returning({ authenticatorId: authenticators.id, retailerId: authenticators.retailerId });

  for (const authenticator of found) unit.schedule(staffDeviceJob, authenticator);
}

/** Flags what an authenticator proved before its device was known as one of staff. */
export function flagEarlierVisits(
  deps: Deps,
  { authenticatorId, retailerId }: PayloadOf<typeof staffDeviceJob>,
): Promise<void> {
  return inTransaction(deps, async (unit) => {
    const { db } = unit;
    if ((await readSettings(db)).disabledFlags.includes('self_enrolled')) return;

    const ofAuthenticator = sql`${visits.retailerId} = ${retailerId} and ${visits.authenticatorId} = ${authenticatorId}`;
    const reps = await db.selectDistinct({ id: visits.repId }).from(visits).where(ofAuthenticator);
    const repIds = reps.map(({ id }) => id);
    await lockFlagsOf(db, repIds);

    // One that is not processed yet gets the flag when it is.
    const rows = await db
      .select(VISIT)
      .from(visits)
      .where(and(ofAuthenticator, anyOf(visits.repId, repIds), isNotNull(visits.processedAt)));

    const why = { reason: 'self_enrolled.device', params: {} } as const;
    const reflaggings = rows
      .filter(({ flags }) => !flags.self_enrolled)
      .map(({ id, repId, flags: before, jointIds }) => ({
        id,
        repId,
        before,
        flags: { ...before, self_enrolled: why },
        jointIds: jointIds ?? [],
        isInLog: true,
      }));

    const now = deps.clock.now();

    await appendEntries(unit, await recordFlags(db, reflaggings, now), now);
  });
}
