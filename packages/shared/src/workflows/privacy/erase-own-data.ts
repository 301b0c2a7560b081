import { and, eq, inArray, isNotNull, ne } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { authenticatorGuesses } from '../../base/db/schema/authenticators.ts';
import { codeSends } from '../../base/db/schema/code-sends.ts';
import { followUps, notifications } from '../../base/db/schema/follow-ups.ts';
import { messages, replies } from '../../base/db/schema/messages.ts';
import { tokens, type UserRow, users } from '../../base/db/schema/people.ts';
import { photoClaims } from '../../base/db/schema/photos.ts';
import { daysOff, planRules, planSkips } from '../../base/db/schema/plans.ts';
import { spotChecks } from '../../base/db/schema/spot-checks.ts';
import {
  heldPoints,
  routePacks,
  trackerOutcomes,
  trackPoints,
  tracks,
} from '../../base/db/schema/tracks.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { attempts, visits } from '../../base/db/schema/visits.ts';
import { pushSubscriptions } from '../../base/db/schema/web-push.ts';
import { deliveries } from '../../base/db/schema/webhooks.ts';
import { BLANK_DETAILS } from '../../directory/staff/accounts.ts';
import { ERASED_VISIT } from './columns.ts';
import { isTextTo, ownNumberOf } from './texts.ts';

const ERASED = 'erased';

/** Their account, and what they did with it. */
export async function eraseOwnData(
  db: Db,
  person: UserRow,
  alias: string,
  now: Date,
): Promise<void> {
  const { id } = person;

  await eraseTexts(db, person);

  await db
    .update(users)
    .set({
      ...BLANK_DETAILS,
      email: alias,
      name: 'Erased person',
      hasAccount: true,
      active: false,
      updatedAt: now,
    })
    .where(eq(users.id, id));

  const theirTracks = db.select({ id: tracks.id }).from(tracks).where(eq(tracks.userId, id));
  await db.delete(trackPoints).where(inArray(trackPoints.trackId, theirTracks));
  await db.delete(routePacks).where(inArray(routePacks.trackId, theirTracks));
  await db.delete(heldPoints).where(inArray(heldPoints.trackId, theirTracks));

  for (const table of [
    tracks,
    trackerOutcomes,
    tokens,
    pushSubscriptions,
    notifications,
    verifications,
    deliveries,
    photoClaims,
  ]) {
    await db.delete(table).where(eq(table.userId, id));
  }
  for (const table of [attempts, authenticatorGuesses, planRules, daysOff]) {
    await db.delete(table).where(eq(table.repId, id));
  }

  await db.update(planSkips).set({ reason: '' }).where(eq(planSkips.repId, id));
  await eraseVisits(db, id);
}

async function eraseVisits(db: Db, repId: string): Promise<void> {
  await db
    .update(visits)
    .set(ERASED_VISIT)
    .where(and(eq(visits.repId, repId), isNotNull(visits.processedAt)));

  await db
    .update(followUps)
    .set({ status: 'cancelled' })
    .where(and(eq(followUps.repId, repId), eq(followUps.status, 'scheduled')));
}

/** A text with no words is cancelled when its time comes. An opt-out stays, since it protects them. */
async function eraseTexts(db: Db, person: UserRow): Promise<void> {
  const phone = await ownNumberOf(db, person);

  // Store codes name the rep. Plain texts that they sent to others are the company's.
  await db
    .update(messages)
    .set({ text: null })
    .where(and(eq(messages.userId, person.id), ne(messages.kind, 'plain')));

  const naming = db
    .select({ id: spotChecks.messageId })
    .from(spotChecks)
    .where(eq(spotChecks.repId, person.id));
  await db.update(messages).set({ text: null }).where(inArray(messages.id, naming));

  const theirs = db.select({ id: messages.id }).from(messages).where(isTextTo(person.id, phone));

  await db.update(codeSends).set({ phone: ERASED }).where(inArray(codeSends.messageId, theirs));
  await db.update(messages).set({ text: null, phone: ERASED }).where(isTextTo(person.id, phone));

  if (!phone) return;

  for (const table of [replies, verifications]) {
    await db.delete(table).where(isPhone(table.phone, phone));
  }
}
