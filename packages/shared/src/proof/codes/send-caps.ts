import { and, gt, lt, sql, type SQL } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { isAnyPhone } from '../../base/db/phones.ts';
import { codeSends } from '../../base/db/schema/code-sends.ts';
import { insertAll, rowsOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, DAY_MS, MINUTE_MS, secondsUntil } from '../../base/kernel/clock.ts';
import { indexBy, only } from '../../base/kernel/lists.ts';
import { phoneKey } from '../../base/kernel/phone-key.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import { defineJob } from '../../base/outbox/job.ts';
import type { Settings } from '../../contracts/settings.ts';

const BURST = { codes: 5, withinMinutes: 10 };

type CodeSend = typeof codeSends.$inferSelect;

/** What the caps know, for some phones. What is added counts at once. */
export interface SendLedger {
  /** To this phone in the last day, newest first. */
  sentTo(phone: string): CodeSend[];
  /** Why one more text would be too many, if it would. */
  refusalFor(phone: string): Refusal | null;
  add(send: Omit<CodeSend, 'serial'>): void;
  /** The write of all that was added. */
  insert(): SQL | undefined;
}

export const forgetCodeSendsJob = defineJob({
  name: 'codes.forget-sends',
  queue: 'upkeep',
  payload: Type.Object({}),
  repeats: '17 * * * *',
});

interface Cap {
  /** The oldest send that the cap allows. The cap is full while that is inside its window. */
  oldest: CodeSend | undefined;
  windowMs: number;
  refusalAfter: (wait: { waitMinutes: number }) => Refusal;
}

/** Of the caps that are full, the one that stays so longest. */
function refusalOf(caps: Cap[], now: Date): Refusal | null {
  const [longest] = caps
    .flatMap(({ oldest, windowMs, refusalAfter }) =>
      oldest ? { freeAt: addMs(oldest.sentAt, windowMs), refusalAfter } : [],
    )
    .filter(({ freeAt }) => freeAt > now)
    .sort((a, b) => b.freeAt.getTime() - a.freeAt.getTime());
  if (!longest) return null;

  const retryAfterSeconds = secondsUntil(longest.freeAt, now);
  const waitMinutes = Math.ceil(retryAfterSeconds / 60);

  return { ...longest.refusalAfter({ waitMinutes }), retryAfterSeconds };
}

/**
 * For up to one send to each of `phones`. One cap spans all phones, so whoever may add a send takes
 * a turn, until their commit.
 */
export async function openSendLedger(
  db: Db,
  phones: string[],
  { codesPerPhonePerDay, codesPerDay }: Settings,
  now: Date,
): Promise<SendLedger> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('code sends'))`);

  const last = sql`(select coalesce(max(serial), 0) from ${codeSends})`;
  const isRecent = and(
    isAnyPhone(codeSends.phone, phones),
    gt(codeSends.sentAt, addMs(now, -DAY_MS)),
  );

  // The sends that are a day's cap before those to come. Serials have no gaps but at the old end.
  const isAtCap = sql`serial > ${last} - ${codesPerDay} and serial <= ${last} - ${codesPerDay} + ${phones.length}`;

  const known = only(
    await db
      .select({
        recent: rowsOf(codeSends, isRecent),
        atCap: rowsOf(codeSends, isAtCap),
        lastSerial: sql`${last}`.mapWith(Number),
      })
      .from(sql`(select) once`),
  );

  const byPhone = Map.groupBy(
    known.recent.sort((a, b) => b.serial - a.serial),
    ({ phone }) => phoneKey(phone),
  );
  const bySerial = indexBy(known.atCap, ({ serial }) => serial);
  const added: CodeSend[] = [];
  const nextSerial = (): number => known.lastSerial + added.length + 1;
  const sentTo = (phone: string): CodeSend[] => byPhone.get(phoneKey(phone)) ?? [];

  // A spot check that used up one of a phone's codes would show in the count that a rep is allowed.
  const codesTo = (phone: string): CodeSend[] =>
    sentTo(phone).filter((send) => send.verificationId);

  return {
    sentTo,

    refusalFor: (phone) =>
      refusalOf(
        [
          {
            oldest: codesTo(phone)[BURST.codes - 1],
            windowMs: BURST.withinMinutes * MINUTE_MS,
            refusalAfter: (wait) => refusalFor('too_many_codes.burst', { ...BURST, ...wait }),
          },
          {
            oldest: codesTo(phone)[codesPerPhonePerDay - 1],
            windowMs: DAY_MS,
            refusalAfter: (wait) => refusalFor('too_many_codes.phone', wait),
          },
          {
            oldest: bySerial.get(nextSerial() - codesPerDay),
            windowMs: DAY_MS,
            refusalAfter: (wait) => refusalFor('too_many_codes.organisation', wait),
          },
        ],
        now,
      ),

    add(send) {
      const numbered = { ...send, serial: nextSerial() };

      added.push(numbered);
      bySerial.set(numbered.serial, numbered);
      byPhone.set(phoneKey(send.phone), [numbered, ...sentTo(send.phone)]);
    },

    insert: () => insertAll(codeSends, added),
  };
}

/** After a day a send counts toward no cap, and its number need not be kept. */
export async function forgetCodeSends({ db, clock }: Deps): Promise<void> {
  await db.delete(codeSends).where(lt(codeSends.sentAt, addMs(clock.now(), -DAY_MS)));
}
