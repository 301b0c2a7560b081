import { type Column, eq, or, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { notifications } from '../../base/db/schema/follow-ups.ts';
import { messages, optOuts, replies } from '../../base/db/schema/messages.ts';
import { auditLog, tokens, type UserRow } from '../../base/db/schema/people.ts';
import { photos } from '../../base/db/schema/photos.ts';
import { daysOff, planDays, planRules, planSkips } from '../../base/db/schema/plans.ts';
import { proposals } from '../../base/db/schema/proposals.ts';
import { retailerChanges, retailers } from '../../base/db/schema/retailers.ts';
import { heldPoints, trackerOutcomes, routePoints, tracks } from '../../base/db/schema/tracks.ts';
import { attempts, VISIT, visits } from '../../base/db/schema/visits.ts';
import { vouchedPhones } from '../../base/db/schema/vouched-phones.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { flagsInWords } from '../../contracts/catalogue/flag-reasons.ts';
import { notificationInWords } from '../../contracts/catalogue/notices.ts';
import { presentMessage } from '../../messaging/messages/present.ts';
import { asSeenBy } from '../../org/access/spot-checks.ts';
import { readNames } from '../../org/people/names.ts';
import { findPerson, presentUser } from '../../org/people/users.ts';
import type { PhotoDeps } from '../../proof/photos/bucket.ts';
import { readJpeg } from '../../proof/photos/read.ts';
import { ATTEMPT_COLUMNS, columnsAbout, exportedOf, postsHeld, VISIT_COLUMNS } from './columns.ts';
import { isTextTo, ownNumberOf } from './texts.ts';

type Sections = Record<string, () => Promise<object[]>>;

/** Everything that is held about one person, as the pieces of one JSON document. */
export async function exportPerson(
  deps: PhotoDeps,
  userId: string,
): Promise<Result<AsyncGenerator<string>>> {
  const person = await findPerson(deps.db, userId);

  return person ? ok(documentOf(deps, person)) : refuse(notFound('user'));
}

async function* documentOf(deps: PhotoDeps, person: UserRow): AsyncGenerator<string> {
  const { db, clock } = deps;
  const user = presentUser(
    person,
    (await readNames(db, [person.managerId])).ofAny(person.managerId),
  );

  yield `{"exportedAt":${JSON.stringify(clock.now())},\n"user":${JSON.stringify(user)}`;

  for (const [name, read] of Object.entries({
    ...fieldWork(db, person),
    ...officeWork(db, person),
    ...contacts(db, person, await ownNumberOf(db, person)),
  })) {
    yield `,\n"${name}":${JSON.stringify(await read())}`;
  }

  yield* photosOf(deps, person);

  // A day at a time: a year of points is too much to hold at once.
  const days = await db
    .select(pick(tracks, ['id', 'date', 'startedAt', 'endedAt', 'distanceMeters']))
    .from(tracks)
    .where(eq(tracks.userId, person.id))
    .orderBy(tracks.date);

  yield ',\n"tracks":[';

  for (const [index, day] of days.entries()) {
    const points = await db
      .select(pick(routePoints, ['recordedAt', 'latitude', 'longitude', 'accuracyMeters']))
      .from(routePoints)
      .where(eq(routePoints.trackId, day.id))
      .orderBy(routePoints.recordedAt);

    yield `${index > 0 ? ',' : ''}\n${JSON.stringify({ ...day, points })}`;
  }

  yield ']}\n';
}

async function* photosOf(deps: PhotoDeps, person: UserRow): AsyncGenerator<string> {
  const held = await deps.db
    .select(pick(photos, ['id', 'sha256', 'uploadedAt']))
    .from(photos)
    .where(eq(photos.userId, person.id))
    .orderBy(photos.uploadedAt);

  yield ',\n"photos":[';

  for (const [index, { id, ...photo }] of held.entries()) {
    const jpeg = await readJpeg(deps, eq(photos.id, id));
    const content = jpeg.ok
      ? { jpegBase64: jpeg.value.toString('base64') }
      : { problem: jpeg.refusal.detail };

    yield `${index > 0 ? ',' : ''}\n${JSON.stringify({ ...photo, ...content })}`;
  }

  yield ']';
}

/** Columns are named one by one, so that no hash, secret or other person's contact slips in. */
function pick<Table, Key extends keyof Table>(
  table: Table,
  keys: readonly Key[],
): NoInfer<Pick<Table, Key>> {
  return Object.fromEntries(keys.map((key) => [key, table[key]])) as Pick<Table, Key>;
}

function fieldWork(db: Db, { id }: UserRow): Sections {
  return {
    async visits() {
      const rows = await db
        .select(VISIT)
        .from(visits)
        .where(eq(visits.repId, id))
        .orderBy(visits.capturedAt);

      return rows
        .map((row) => asSeenBy({ id }, row))
        .map((row) => ({
          retailerName: row.retailer.name,
          ...exportedOf(VISIT_COLUMNS, row),
          flags: flagsInWords(row.flags),
        }));
    },

    heldPoints: () =>
      db
        .select(
          pick(heldPoints, ['trackId', 'recordedAt', 'latitude', 'longitude', 'accuracyMeters']),
        )
        .from(heldPoints)
        .innerJoin(tracks, eq(tracks.id, heldPoints.trackId))
        .where(eq(tracks.userId, id)),

    proposals: () =>
      db
        .select(
          pick(proposals, [
            'id',
            'kind',
            'status',
            'retailerId',
            'location',
            'name',
            'formattedAddress',
            'phone',
            'note',
            'photos',
            'createdAt',
            'decidedAt',
            'decisionNote',
          ]),
        )
        .from(proposals)
        .where(eq(proposals.proposedBy, id))
        .orderBy(proposals.createdAt),

    planRules: () => db.select().from(planRules).where(eq(planRules.repId, id)),
    planDays: () =>
      db
        .select(pick(planDays, ['date', 'retailerIds', 'isOff']))
        .from(planDays)
        .where(eq(planDays.repId, id)),
    planSkips: () =>
      db
        .select(pick(planSkips, ['date', 'retailerId', 'reason']))
        .from(planSkips)
        .where(eq(planSkips.repId, id)),
    daysOff: () =>
      db
        .select(pick(daysOff, ['from', 'to', 'reason']))
        .from(daysOff)
        .where(eq(daysOff.repId, id)),

    trackerOutcomes: () =>
      db
        .select(pick(trackerOutcomes, ['outcome', 'count', 'lastAt']))
        .from(trackerOutcomes)
        .where(eq(trackerOutcomes.userId, id)),

    async attempts() {
      const rows = await db
        .select()
        .from(attempts)
        .where(eq(attempts.repId, id))
        .orderBy(attempts.capturedAt);

      return rows.map((row) => ({
        retailerName: row.retailer.name,
        ...exportedOf(ATTEMPT_COLUMNS, row),
      }));
    },
  };
}

function officeWork(db: Db, { id }: UserRow): Sections {
  return {
    reviews: () =>
      db
        .select({
          visitId: visits.id,
          ...pick(visits, ['reviewStatus', 'reviewedAt', 'reviewNote']),
        })
        .from(visits)
        .where(eq(visits.reviewedBy, id)),
    excuses: () =>
      db
        .select({ attemptId: attempts.id, ...pick(attempts, ['excusedAt', 'excuseNote']) })
        .from(attempts)
        .where(eq(attempts.excusedBy, id)),
    proposalDecisions: () =>
      db
        .select({
          proposalId: proposals.id,
          ...pick(proposals, ['status', 'decidedAt', 'decisionNote']),
        })
        .from(proposals)
        .where(eq(proposals.decidedBy, id)),
    async retailers() {
      const rows = await db
        .select()
        .from(retailers)
        .where(or(eq(retailers.repId, id), eq(retailers.managerId, id)));

      return rows.map((row) =>
        pick(row, ['id', 'code', 'name', ...postsHeld(row, id).flatMap(columnsAbout)]),
      );
    },
    retailerChanges: () =>
      db
        .select(pick(retailerChanges, ['retailerId', 'kind', 'changedAt']))
        .from(retailerChanges)
        .where(eq(retailerChanges.changedBy, id)),
    vouchedPhones: () =>
      db
        .select(pick(vouchedPhones, ['vouchedAt']))
        .from(vouchedPhones)
        .where(eq(vouchedPhones.vouchedBy, id)),
    adminActions: () =>
      db
        .select(pick(auditLog, ['at', 'action', 'target']))
        .from(auditLog)
        .where(eq(auditLog.actorId, id)),
    signIns: () =>
      db
        .select(pick(tokens, ['kind', 'name', 'createdAt', 'expiresAt']))
        .from(tokens)
        .where(eq(tokens.userId, id)),
  };
}

function contacts(db: Db, { id, phone }: UserRow, ownNumber: string | null): Sections {
  const isAt = (column: Column, number: string | null): SQL =>
    number ? isPhone(column, number) : sql`false`;

  return {
    async notifications() {
      const rows = await db
        .select()
        .from(notifications)
        .where(eq(notifications.userId, id))
        .orderBy(notifications.createdAt);

      return rows.map(({ visitId, createdAt, readAt, ...stored }) => ({
        visitId,
        text: notificationInWords(stored).text,
        createdAt,
        readAt,
      }));
    },
    messages: async () =>
      (await db.select().from(messages).where(isTextTo(id, ownNumber))).map((row) =>
        presentMessage(row),
      ),
    replies: () =>
      db
        .select(pick(replies, ['text', 'receivedAt']))
        .from(replies)
        .where(isAt(replies.phone, ownNumber)),
    optOuts: () =>
      db
        .select(pick(optOuts, ['source', 'createdAt']))
        .from(optOuts)
        .where(isAt(optOuts.phone, phone)),
  };
}
