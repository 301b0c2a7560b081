import { and, eq, inArray, isNotNull, ne, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { authenticatorGuesses } from '../../base/db/schema/authenticators.ts';
import { codeSends } from '../../base/db/schema/code-sends.ts';
import { followUps, notifications } from '../../base/db/schema/follow-ups.ts';
import { messages, replies } from '../../base/db/schema/messages.ts';
import { tokens, users } from '../../base/db/schema/people.ts';
import { trackPoints, tracks } from '../../base/db/schema/tracks.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { attempts, visits } from '../../base/db/schema/visits.ts';
import { pushSubscriptions } from '../../base/db/schema/web-push.ts';
import { deliveries } from '../../base/db/schema/webhooks.ts';
import type { Person } from './person.ts';

const ERASED = 'erased';

/** Their account, and what they did with it. */
export async function eraseOwnData(
  db: Db,
  person: Person,
  alias: string,
  now: Date,
): Promise<void> {
  const { id } = person;

  await db
    .update(users)
    .set({
      email: alias,
      name: 'Erased person',
      phone: null,
      timeZone: null,
      managerEmail: null,
      zone: null,
      region: null,
      active: false,
      updatedAt: now,
    })
    .where(eq(users.id, id));

  const theirTracks = db.select({ id: tracks.id }).from(tracks).where(eq(tracks.userId, id));
  await db.delete(trackPoints).where(inArray(trackPoints.trackId, theirTracks));

  for (const table of [
    tracks,
    tokens,
    pushSubscriptions,
    notifications,
    verifications,
    deliveries,
  ]) {
    await db.delete(table).where(eq(table.userId, id));
  }
  for (const table of [attempts, authenticatorGuesses]) {
    await db.delete(table).where(eq(table.repId, id));
  }

  await eraseVisits(db, id, alias);
  await eraseTexts(db, person);
}

/** That the store was visited is the company's record. Who stood where, and their words, are not. */
async function eraseVisits(db: Db, repId: string, alias: string): Promise<void> {
  await db
    .update(visits)
    .set({
      repEmail: alias,
      latitude: 0,
      longitude: 0,
      accuracyMeters: 0,
      distanceMeters: 0,
      productsRequired: null,
      reviewNote: null,
      trackId: null,
      // A flag's reason can say where else they were.
      flags: sql`(select coalesce(jsonb_object_agg(flag, 'The reason was erased.'::text), '{}')
        from jsonb_object_keys(${visits.flags}) flag)`,
    })
    .where(and(eq(visits.repId, repId), isNotNull(visits.settledAt)));

  await db
    .update(followUps)
    .set({ status: 'cancelled' })
    .where(and(eq(followUps.repId, repId), eq(followUps.status, 'scheduled')));
}

/** A text with no words is cancelled when its time comes. An opt-out stays, since it protects them. */
async function eraseTexts(db: Db, { id, phone }: Person): Promise<void> {
  // Store codes name the rep. Plain texts that they sent to others are the company's.
  await db
    .update(messages)
    .set({ text: null })
    .where(and(eq(messages.userId, id), ne(messages.kind, 'plain')));

  // Also reaches a number that they had earlier.
  await db
    .update(messages)
    .set({ phone: ERASED })
    .where(
      and(
        eq(messages.userId, id),
        inArray(messages.kind, ['reminder', 'overdueReminder', 'signInCode']),
      ),
    );

  if (!phone) return;

  await db.update(messages).set({ text: null, phone: ERASED }).where(eq(messages.phone, phone));
  await db.update(codeSends).set({ phone: ERASED }).where(eq(codeSends.phone, phone));

  for (const table of [replies, verifications])
    await db.delete(table).where(eq(table.phone, phone));
}
