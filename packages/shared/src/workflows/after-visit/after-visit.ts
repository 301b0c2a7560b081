import { and, isNull } from 'drizzle-orm';
import { attempts, VISIT, visitOwners, visits } from '../../base/db/schema/visits.ts';
import { anyOf, insertAll, updateAll, writeTogether } from '../../base/db/sets.ts';
import type { PayloadOf } from '../../base/outbox/job.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { placeStoresJob } from '../../directory/retailers/jobs.ts';
import { scheduleFollowUps } from '../../field/follow-ups/schedule.ts';
import { fixStartedDays } from '../../field/plans/fix.ts';
import { linkToTracks } from '../../field/tracks/link-visits.ts';
import { visitCreatedEvent } from '../../field/visits/created-event.ts';
import type { afterVisitJob } from '../../field/visits/jobs.ts';
import { publishEvents } from '../../messaging/webhooks/publish.ts';
import { readNames } from '../../org/people/names.ts';
import { judgeDays, lockFlagsOf } from '../../oversight/flags/judge-days.ts';
import { noteStaffDevices } from '../../oversight/flags/staff-devices.ts';
import { readStoreFlags } from '../../oversight/flags/store-rules.ts';
import { drawSpotChecks } from '../../oversight/spot-checks/draw.ts';
import { readHowEnrolled } from '../../proof/enrolment/provenance.ts';
import { visitEntry } from '../../proof/evidence/entries.ts';
import { appendEntries } from '../../proof/evidence/log.ts';
import { checkPhotoJob } from '../../proof/photos/jobs.ts';
import type { Services } from '../services.ts';
import { withOwners } from './owners.ts';

async function processAttempts({ db }: UnitOfWork, ids: string[]): Promise<void> {
  const rows = await withOwners(
    db,
    await db.select().from(attempts).where(anyOf(attempts.id, ids)),
  );
  const changes = rows.map(({ id, ownerIds }) => ({ id, ownerIds }));

  await writeTogether(db, [updateAll(attempts, 'id', changes)]);
}

async function processVisits(deps: Services, unit: UnitOfWork, ids: string[]): Promise<void> {
  const { db } = unit;

  const reps = await db
    .selectDistinct({ id: visits.repId })
    .from(visits)
    .where(anyOf(visits.id, ids));
  await lockFlagsOf(
    db,
    reps.map(({ id }) => id),
  );

  const unprocessed = await db
    .select(VISIT)
    .from(visits)
    .where(and(anyOf(visits.id, ids), isNull(visits.processedAt)))
    .orderBy(visits.id)
    .for('update');

  if (unprocessed.length === 0) return;

  const processedAt = deps.clock.now();
  const settings = await readSettings(db);
  const rows = await withOwners(db, unprocessed);

  const changes = rows.map(({ id, ownerIds }) => ({ id, ownerIds, processedAt }));
  const ownerships = rows.flatMap(({ id, capturedAt, ownerIds }) =>
    ownerIds.map((ownerId) => ({ ownerId, capturedAt, visitId: id })),
  );

  await writeTogether(db, [updateAll(visits, 'id', changes), insertAll(visitOwners, ownerships)]);
  await scheduleFollowUps(unit, rows, settings);
  await noteStaffDevices(
    unit,
    rows.map(({ deviceId }) => deviceId),
  );
  await linkToTracks(db, anyOf(visits.id, ids));

  const judged = await judgeDays(
    unit,
    rows.map(({ repId, localDate }) => ({ repId, date: localDate })),
    { now: processedAt, settings, arriving: await readStoreFlags(db, rows, settings) },
  );
  for (const row of rows) row.flags = judged.flags.get(row.id) ?? row.flags;

  const names = await readNames(
    db,
    rows.map(({ repId }) => repId),
  );

  await publishEvents(
    unit,
    rows.map((row) => visitCreatedEvent(row, names.of(row.repId))),
    processedAt,
  );

  await drawSpotChecks(unit, rows, settings, processedAt);

  for (const { photos, repId } of rows) {
    for (const sha256 of photos ?? []) unit.schedule(checkPhotoJob, { sha256, userId: repId });
  }

  const unpinned = rows.filter(({ noFence }) => noFence).map(({ retailerId }) => retailerId);
  if (unpinned.length > 0) unit.schedule(placeStoresJob, { retailerIds: unpinned });
  const enrolments = await readHowEnrolled(
    db,
    rows.map(({ authenticatorId }) => authenticatorId),
  );

  const plans = await fixStartedDays(db, rows, processedAt);

  // Last, because it holds the chain's lock until the commit.
  await appendEntries(
    unit,
    [
      ...plans,
      ...rows.map((row) =>
        visitEntry(row, names.of(row.repId), enrolments.get(row.authenticatorId)),
      ),
      ...judged.entries,
    ],
    processedAt,
  );
}

/** All that follows from stored visits, in one transaction, so that it happens exactly once. */
export function afterVisits(
  deps: Services,
  jobs: PayloadOf<typeof afterVisitJob>[],
): Promise<void> {
  const visitIds = jobs.flatMap((job) => job.visitIds);
  const attemptIds = jobs.flatMap((job) => job.attemptIds);

  return inTransaction(deps, async (unit) => {
    if (visitIds.length > 0) await processVisits(deps, unit, visitIds);
    if (attemptIds.length > 0) await processAttempts(unit, attemptIds);
  });
}
