import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { textIn } from '../../base/db/rows.ts';
import { type NotificationRow, notifications } from '../../base/db/schema/follow-ups.ts';
import {
  type AttemptRow,
  attempts,
  VISIT,
  type VisitRow,
  visits,
} from '../../base/db/schema/visits.ts';
import { pushSubscriptions } from '../../base/db/schema/web-push.ts';
import { indexBy, isPresent, unique } from '../../base/kernel/lists.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Notice } from '../../contracts/catalogue/notices.ts';
import { submissionFilters } from '../../field/visits/filters.ts';
import { scheduleWebPushes } from '../../messaging/web-push/schedule.ts';

// A person has at most one notice of rejections for a day, and it always says what is true now.

type Day = Pick<VisitRow, 'repId' | 'localDate'>;
type Told = Pick<NotificationRow, 'visitId' | 'notice'>;

function isNoticeOf({ repId, localDate }: Day): SQL | undefined {
  return and(eq(notifications.userId, repId), eq(notifications.rejectedDay, localDate));
}

/** Null for a day with no rejected visit. */
async function readRejections(db: Db, { repId, localDate: date }: Day): Promise<Told | null> {
  const rejected = await db
    .select({ id: visits.id, name: textIn(VISIT.retailer, 'name'), note: visits.reviewNote })
    .from(visits)
    .where(
      and(
        eq(visits.repId, repId),
        submissionFilters(visits, { from: date, to: date }),
        eq(visits.reviewStatus, 'rejected'),
      ),
    )
    .orderBy(visits.reviewedAt, visits.capturedAt, visits.id);

  const latest = rejected.at(-1);
  if (!latest) return null;

  const params = {
    date,
    visitIds: rejected.map(({ id }) => id),
    retailerNames: unique(rejected.map(({ name }) => name)),
    notes: unique(rejected.map(({ note }) => note).filter(isPresent)),
  };

  return { visitId: latest.id, notice: { reason: 'rejection', params } };
}

async function mayHaveSeen(db: Db, { userId, readAt }: NotificationRow): Promise<boolean> {
  return !!readAt || (await db.$count(pushSubscriptions, eq(pushSubscriptions.userId, userId))) > 0;
}

async function tellOfDay(unit: UnitOfWork, day: Day, now: Date): Promise<void> {
  const { db } = unit;
  const [standing] = await db.select().from(notifications).where(isNoticeOf(day));
  let told = await readRejections(db, day);

  if (!told && standing && (await mayHaveSeen(db, standing))) {
    const notice: Notice = { reason: 'rejection_withdrawn', params: { date: day.localDate } };

    told = { visitId: standing.visitId, notice };
  }

  if (!told) {
    await db.delete(notifications).where(isNoticeOf(day));
    return;
  }

  if (isDeepStrictEqual(told.notice, standing?.notice)) return;

  // Under the same id, a web push takes the place of the one before it on the phone.
  const key = { id: standing?.id ?? randomUUID(), userId: day.repId };
  const news = { ...told, createdAt: now, readAt: null };

  await db
    .insert(notifications)
    .values({ ...key, ...news, rejectedDay: day.localDate })
    .onConflictDoUpdate({ target: notifications.id, set: news });
  await scheduleWebPushes(unit, [{ ...key, requestIds: [] }]);
}

/** Call it, holding `lockFlagsOf`, for visits that have just become or ceased to be rejected. */
export async function tellOfRejections(unit: UnitOfWork, changed: Day[], now: Date): Promise<void> {
  const days = indexBy(changed, ({ repId, localDate }) => repId + localDate);

  for (const day of days.values()) await tellOfDay(unit, day, now);
}

export async function tellOfExcuse(
  unit: UnitOfWork,
  attempt: AttemptRow,
  now: Date,
): Promise<void> {
  const { id: attemptId, repId, visitId, retailerId, retailer, localDate, excuseNote } = attempt;
  const key = { id: randomUUID(), userId: repId };
  const params = {
    date: localDate,
    attemptId,
    retailerName: retailer.name,
    notes: [excuseNote].filter(isPresent),
  };

  await unit.db
    .insert(notifications)
    .values({ ...key, visitId, retailerId, notice: { reason: 'excuse', params }, createdAt: now });
  await scheduleWebPushes(unit, [{ ...key, requestIds: [] }]);
}

/** Call it once the reviewer's notes are gone from the visits. Nobody is told again. */
export async function eraseNotesFromNotices(db: Db, reviewerId: string): Promise<void> {
  const { notice, userId, rejectedDay } = notifications;

  const days = await db
    .selectDistinct({ repId: visits.repId, localDate: visits.localDate })
    .from(visits)
    .innerJoin(notifications, and(eq(userId, visits.repId), eq(rejectedDay, visits.localDate)))
    .where(and(eq(visits.reviewedBy, reviewerId), eq(visits.reviewStatus, 'rejected')));

  for (const day of days) {
    const told = await readRejections(db, day);

    if (told) await db.update(notifications).set(told).where(isNoticeOf(day));
  }

  await db
    .update(notifications)
    .set({ notice: sql`jsonb_set(${notice}, '{params,notes}', '[]')` })
    .from(attempts)
    .where(
      and(
        eq(attempts.excusedBy, reviewerId),
        sql`${notice} #>> '{params,attemptId}' = ${attempts.id}::text`,
      ),
    );
}
