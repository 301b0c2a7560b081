import { and, isNull } from 'drizzle-orm';
import { attempts, visitOwners, visits } from '../../base/db/schema/visits.ts';
import { anyOf, insertAll, updateAll, writeTogether } from '../../base/db/sets.ts';
import type { PayloadOf } from '../../base/outbox/job.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { scheduleFollowUps } from '../../field/follow-ups/schedule.ts';
import { visitCreatedEvent } from '../../field/visits/created-event.ts';
import type { settleJob } from '../../field/visits/jobs.ts';
import { publishEvents } from '../../messaging/webhooks/publish.ts';
import { flagVisits } from '../../oversight/flags/flag-visits.ts';
import { visitEntry } from '../../proof/evidence/entries.ts';
import { appendEntries } from '../../proof/evidence/log.ts';
import type { Services } from '../services.ts';
import { withOwners } from './owners.ts';

async function settleAttempts({ db }: UnitOfWork, ids: string[]): Promise<void> {
  const rows = await withOwners(
    db,
    await db.select().from(attempts).where(anyOf(attempts.id, ids)),
  );
  const changes = rows.map(({ id, owners }) => ({ id, owners }));

  await writeTogether(db, [updateAll(attempts, 'id', changes)]);
}

async function settleVisits(deps: Services, unit: UnitOfWork, ids: string[]): Promise<void> {
  const { db } = unit;

  const unsettled = await db
    .select()
    .from(visits)
    .where(and(anyOf(visits.id, ids), isNull(visits.settledAt)))
    .orderBy(visits.id)
    .for('update');

  if (unsettled.length === 0) return;

  const settledAt = deps.clock.now();
  const settings = await readSettings(db);
  const rows = await withOwners(db, unsettled);

  const changes = rows.map(({ id, owners }) => ({ id, owners, settledAt }));
  const ownerships = rows.flatMap(({ id, capturedAt, owners }) =>
    owners.map((ownerEmail) => ({ ownerEmail, capturedAt, visitId: id })),
  );

  await writeTogether(db, [updateAll(visits, 'id', changes), insertAll(visitOwners, ownerships)]);
  await scheduleFollowUps(unit, rows, settings);

  const raised = await flagVisits(
    unit,
    rows.map(({ id }) => id),
  );
  for (const row of rows) Object.assign(row.flags, raised.get(row.id));

  await publishEvents(unit, rows.map(visitCreatedEvent), settledAt);

  // Last, because it holds the chain's lock until the commit.
  await appendEntries(unit, rows.map(visitEntry), settledAt);
}

/** All that follows from stored visits, in one transaction, so that it happens exactly once. */
export function settle(deps: Services, jobs: PayloadOf<typeof settleJob>[]): Promise<void> {
  const visitIds = jobs.flatMap((job) => job.visitIds);
  const attemptIds = jobs.flatMap((job) => job.attemptIds);

  return inTransaction(deps, async (unit) => {
    if (visitIds.length > 0) await settleVisits(deps, unit, visitIds);
    if (attemptIds.length > 0) await settleAttempts(unit, attemptIds);
  });
}
