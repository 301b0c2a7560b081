import { randomUUID } from 'node:crypto';
import { and, eq, lte, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { followUps, notifications } from '../../base/db/schema/follow-ups.ts';
import { users } from '../../base/db/schema/people.ts';
import { VISIT, visits } from '../../base/db/schema/visits.ts';
import { anyOf, insertAll, writeTogether } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { localDateOf } from '../../base/kernel/calendar.ts';
import { inLanguage } from '../../base/kernel/languages.ts';
import { unique } from '../../base/kernel/lists.ts';
import type { PayloadOf } from '../../base/outbox/job.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { shortDate } from '../../contracts/catalogue/units.ts';
import { t } from '../../contracts/words.ts';
import {
  type MessageDraft,
  type QueueContext,
  queueMessages,
} from '../../messaging/messages/queue.ts';
import { chooseTemplate } from '../../messaging/messages/template-choice.ts';
import { replacePlaceholders } from '../../messaging/messages/templates.ts';
import { scheduleWebPushes } from '../../messaging/web-push/schedule.ts';
import type { remindJob } from './jobs.ts';
import { passOnOrphans } from './pass-on.ts';
import { cancelOvertaken } from './schedule.ts';

/** Few enough that the process is soon free for a store's code. */
const OTHERS_AT_ONCE = 1000;

/** A few seconds' work, so that a worker can still stop in time. */
const MAX_ROUNDS = 10;

interface Reminder {
  visitId: string;
  userId: string;
  /** Null when there is nobody to text. */
  phone: string | null;
  language: string | null;
  kind: 'reminder' | 'overdueReminder';
  values: { retailer: string; products: string; date: string };
  requestIds: string[];
}

/**
 * Those of these follow-ups that still wait, and others that are due. At nine they all are, and
 * Postgres gives them far faster than the queue hands out their jobs, which then find nothing to do.
 */
async function lockDue(db: Db, visitIds: string[], now: Date): Promise<string[]> {
  const { visitId, dueAt, status } = followUps;
  // A literal, so that Postgres can match the partial index.
  const waits = sql`${status} = 'scheduled'`;

  const own = await db
    .select({ visitId })
    .from(followUps)
    .where(and(anyOf(visitId, visitIds), waits))
    .orderBy(visitId)
    .for('update');

  const others = await db
    .select({ visitId })
    .from(followUps)
    .where(and(lte(dueAt, now), waits))
    .orderBy(dueAt)
    .limit(OTHERS_AT_ONCE)
    .for('update', { skipLocked: true });

  return unique([...own, ...others].map((row) => row.visitId));
}

/** Marks the follow-ups as sent and answers those that were not yet, so none goes out twice. */
async function claimReminders(
  db: Db,
  visitIds: string[],
  { settings, now }: QueueContext,
): Promise<Reminder[]> {
  const claimed = await db
    .update(followUps)
    .set({ status: 'sent' })
    .from(visits)
    .innerJoin(users, sql`true`)
    .where(
      and(
        anyOf(followUps.visitId, visitIds),
        eq(followUps.status, 'scheduled'),
        eq(visits.id, followUps.visitId),
        eq(users.id, followUps.repId),
      ),
    )
    .returning({
      visitId: followUps.visitId,
      userId: followUps.repId,
      dueOn: followUps.dueOn,
      retailer: VISIT.retailer,
      products: visits.productsRequired,
      phone: users.phone,
      language: users.language,
      isActive: users.active,
      requestIds: visits.requestIds,
    });

  return claimed.map(({ dueOn, retailer, products, phone, isActive, ...rest }) => {
    const kind = localDateOf(now, retailer.timeZone) > dueOn ? 'overdueReminder' : 'reminder';
    const values = inLanguage(chooseTemplate(settings, kind, rest.language).language, () => ({
      retailer: retailer.name,
      products: products ?? t('none noted'),
      date: shortDate(dueOn),
    }));

    return { ...rest, phone: isActive ? phone : null, kind, values };
  });
}

/** Answers how many follow-ups it took. */
function remindSome(deps: Deps, askedIds: string[]): Promise<number> {
  return inTransaction(deps, async (unit) => {
    const now = deps.clock.now();
    const visitIds = await lockDue(unit.db, askedIds, now);
    if (visitIds.length === 0) return 0;

    const settings = await readSettings(unit.db);

    // Two visits that were processed at the same moment may each have missed the other.
    if (settings.laterVisitCancelsFollowUp) await cancelOvertaken(unit.db, visitIds);

    await passOnOrphans(unit.db, visitIds);

    const reminders = await claimReminders(unit.db, visitIds, { settings, now });

    const inbox = reminders.map(({ visitId, userId, kind, language, values, requestIds }) => {
      const { template } = chooseTemplate(settings, kind, language);
      const valueOf = (name: string): string => values[name as keyof typeof values];
      const text = replacePlaceholders(template.text, valueOf);

      return { id: randomUUID(), userId, visitId, text, createdAt: now, requestIds };
    });

    const texts = reminders.flatMap(
      ({ phone, userId, kind, language, values, requestIds }): MessageDraft[] =>
        phone ? [{ kind, to: phone, userId, language, values, requestIds }] : [],
    );

    await writeTogether(unit.db, [insertAll(notifications, inbox)]);
    await queueMessages(unit, texts, { settings, now });
    await scheduleWebPushes(unit, inbox);

    return visitIds.length;
  });
}

/** Tells each rep to follow up: in their notifications, by SMS and by Web Push. */
export async function remind(deps: Deps, jobs: PayloadOf<typeof remindJob>[]): Promise<void> {
  let taken = await remindSome(
    deps,
    jobs.map(({ visitId }) => visitId),
  );

  // Holding on to these jobs keeps the queue from handing out more while inboxes are still empty.
  for (let round = 1; round < MAX_ROUNDS && taken >= OTHERS_AT_ONCE; round += 1) {
    taken = await remindSome(deps, []);
  }
}
