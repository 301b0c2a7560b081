import { and, eq, isNotNull, isNull, or } from 'drizzle-orm';
import { evidenceRecords } from '../../base/db/schema/evidence.ts';
import { photos } from '../../base/db/schema/photos.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { NO_MAIL_DOMAIN } from '../../contracts/addresses.ts';
import type { ErasureFacts } from '../../contracts/evidence.ts';
import type { EraseUser, Erasure } from '../../contracts/privacy.ts';
import { authorOf, inDirectory } from '../../directory/retailers/save.ts';
import type { Actor } from '../../org/people/actor.ts';
import { findPerson } from '../../org/people/users.ts';
import { appendEntries, appendInbox } from '../../proof/evidence/log.ts';
import type { PhotoDeps } from '../../proof/photos/bucket.ts';
import { removePhotos } from '../../proof/photos/remove.ts';
import { eraseMentions } from './erase-mentions.ts';
import { eraseOwnData } from './erase-own-data.ts';

/** Removes one person from everything that is stored, in one transaction. It can be repeated. */
export function erasePerson(
  deps: PhotoDeps,
  actor: Actor,
  userId: string,
  { confirmEmail }: EraseUser,
): Promise<Result<Erasure>> {
  return inDirectory(deps, async (unit) => {
    const { db } = unit;
    const person = await findPerson(db, userId);

    if (!person) return refuse(notFound('user'));
    if (person.id === actor.id) return refuse(refusalFor('self_lockout.erase'));
    if (tidyEmail(confirmEmail) !== person.email) return refuse(refusalFor('email_mismatch'));

    // The log must get a visit's real fix, or its geofence decision would look forged.
    const isUnprocessed = and(eq(visits.repId, person.id), isNull(visits.processedAt));
    if (await db.$count(visits, isUnprocessed)) return refuse(refusalFor('visits_unsettled'));

    const now = deps.clock.now();
    const alias = `erased-${person.id}@${NO_MAIL_DOMAIN}`;

    await eraseOwnData(db, person, alias, now);
    await removePhotos(deps, unit, eq(photos.userId, person.id));
    await eraseMentions(db, person, alias, authorOf(deps, actor));
    const blanked = await eraseFromLog(unit, actor, person.id, now);

    return ok({ userId: person.id, erasedAt: now.toISOString(), alias, evidenceRecords: blanked });
  });
}

/** The hashes stay, so the chain holds. The erasure joins it, and names what was blanked. */
async function eraseFromLog(
  unit: UnitOfWork,
  actor: Actor,
  userId: string,
  now: Date,
): Promise<number> {
  await appendInbox(unit, now);

  const { repId, actorId, personal, seq } = evidenceRecords;
  const blanked = await unit.db
    .update(evidenceRecords)
    .set({ personal: null, repId: null, actorId: null })
    .where(and(or(eq(repId, userId), eq(actorId, userId)), isNotNull(personal)))
    .returning({ seq });

  const facts: ErasureFacts = {
    userId,
    records: blanked.map((row) => row.seq).sort((a, b) => a - b),
  };
  const erasedBy = { erasedBy: actor.email };

  await appendEntries(
    unit,
    [{ kind: 'erasure', facts, personal: erasedBy, actorId: actor.id }],
    now,
  );

  return blanked.length;
}
