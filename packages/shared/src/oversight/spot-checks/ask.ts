import { randomUUID } from 'node:crypto';
import { and, eq, gt } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { users } from '../../base/db/schema/people.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { spotChecks } from '../../base/db/schema/spot-checks.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { isWithinHours, localTimeOf, nextInstantAt } from '../../base/kernel/calendar.ts';
import { addMs, DAY_MS } from '../../base/kernel/clock.ts';
import { hashToken, type Keys } from '../../base/kernel/keys.ts';
import { inLanguage } from '../../base/kernel/languages.ts';
import { phoneKey } from '../../base/kernel/phone-key.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { shortDate } from '../../contracts/catalogue/units.ts';
import { isLive } from '../../directory/retailers/find.ts';
import { type MessageDraft, queueMessages } from '../../messaging/messages/queue.ts';
import { refusalToText } from '../../messaging/messages/recipients.ts';
import { chooseTemplate } from '../../messaging/messages/template-choice.ts';
import type { SmsDeps } from '../../messaging/providers/sms.ts';
import { openSendLedger } from '../../proof/codes/send-caps.ts';
import { askStoreJob } from './draw.ts';

const STORE_PAUSE_MS = 7 * DAY_MS;

/** One owner may have several shops, and a reply does not say which question it answers. */
const PHONE_PAUSE_MS = DAY_MS;

export function spotCheckToken(keys: Keys, messageId: string): string {
  return keys.derive('spot-check', messageId).subarray(0, 16).toString('hex');
}

async function wasAskedLately(
  db: Db,
  retailerId: string,
  phone: string,
  now: Date,
): Promise<boolean> {
  const ofStore = and(
    eq(spotChecks.retailerId, retailerId),
    gt(spotChecks.askedAt, addMs(now, -STORE_PAUSE_MS)),
  );

  const ofPhone = and(
    isPhone(messages.phone, phone),
    eq(messages.kind, 'spotCheck'),
    gt(messages.createdAt, addMs(now, -PHONE_PAUSE_MS)),
  );

  return (await db.$count(spotChecks, ofStore)) + (await db.$count(messages, ofPhone)) > 0;
}

/** Answers why the store was not asked, if it was not. */
async function ask(deps: SmsDeps, unit: UnitOfWork, visitId: string): Promise<string | null> {
  const { db } = unit;
  const now = deps.clock.now();
  const settings = await readSettings(db);

  const [found] = await db
    .select({
      store: retailers,
      date: visits.localDate,
      repId: users.id,
      rep: users.name,
      repPhone: users.phone,
    })
    .from(visits)
    .innerJoin(retailers, and(eq(retailers.id, visits.retailerId), isLive))
    .innerJoin(users, eq(users.id, visits.repId))
    .where(eq(visits.id, visitId));

  if (!found?.store.phone || found.store.phoneType === 'landline') return 'no_phone';

  const { store, date, repId, rep, repPhone } = found;
  const { phone } = found.store;
  const { start, end } = settings.workingHours;

  // They would learn of the check, and answer it.
  if (repPhone && phoneKey(repPhone) === phoneKey(phone)) return 'rep_phone';

  if (!isWithinHours(localTimeOf(now, store.timeZone), { start, end })) {
    unit.schedule(askStoreJob, { visitId }, { dueAt: nextInstantAt(now, start, store.timeZone) });

    return 'outside_hours';
  }

  const ledger = await openSendLedger(db, [phone], settings, now);
  const refusal =
    ledger.refusalFor(phone) ??
    (await refusalToText({ ...deps, db }, { phone, kind: 'spotCheck' }));

  if (refusal) return refusal.code;
  if (await wasAskedLately(db, store.id, phone, now)) return 'asked_lately';

  const messageId = randomUUID();
  const tokenHash = hashToken(spotCheckToken(deps.keys, messageId));

  await db.insert(spotChecks).values({
    visitId,
    repId,
    retailerId: store.id,
    messageId,
    tokenHash,
    askedAt: now,
    status: 'asked',
  });

  ledger.add({ messageId, verificationId: null, phone, channel: 'sms', sentAt: now });
  unit.writeLast(ledger.insert());

  const { language } = chooseTemplate(settings, 'spotCheck', store.language);

  // It names no user, who could then read it. A retry must not wake the shopkeeper.
  const text: MessageDraft = {
    id: messageId,
    kind: 'spotCheck',
    to: phone,
    language: store.language,
    values: { rep, retailer: store.name, date: inLanguage(language, () => shortDate(date)) },
    expiresAt: nextInstantAt(now, end, store.timeZone),
  };

  await queueMessages(unit, [text], { settings, now });

  return null;
}

/** Texts the store of a visit that was drawn: now, or when its working hours next begin. */
export async function askStore(deps: SmsDeps, { visitId }: { visitId: string }): Promise<void> {
  const reason = await inTransaction(deps, async (unit) =>
    (await unit.db.$count(spotChecks, eq(spotChecks.visitId, visitId))) > 0
      ? null
      : ask(deps, unit, visitId),
  );

  if (reason) deps.log.info({ visitId, reason }, 'spot check not asked now');
}
