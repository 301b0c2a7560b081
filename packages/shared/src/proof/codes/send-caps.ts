import { and, eq, gt, lt, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { codeSends } from '../../base/db/schema/code-sends.ts';
import { rowsOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, DAY_MS, MINUTE_MS, secondsUntil } from '../../base/kernel/clock.ts';
import { only } from '../../base/kernel/lists.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import { defineJob } from '../../base/outbox/job.ts';
import type { Settings } from '../../contracts/settings.ts';

const BURST = { codes: 5, withinMinutes: 10 };

type CodeSend = typeof codeSends.$inferSelect;

export interface SendLedger {
  /** To this phone in the last day, newest first. */
  recent: CodeSend[];
  /** Why one more text would be too many, if it would. */
  refusal: Refusal | null;
  nextSerial: number;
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

/** One cap spans all phones, so whoever may add a send takes a turn, until their commit. */
export async function lockSendLedger(db: Db): Promise<void> {
  await db.execute(sql`select pg_advisory_xact_lock(hashtext('code sends'))`);
}

export async function readSendLedger(
  db: Db,
  phone: string,
  { codesPerPhonePerDay, codesPerDay }: Settings,
  now: Date,
): Promise<SendLedger> {
  const last = sql`(select coalesce(max(serial), 0) from ${codeSends})`;
  const oldestAllowed = sql`(select max(serial) from ${codeSends} where serial <= ${last} + 1 - ${codesPerDay})`;
  const isRecent = and(isPhone(codeSends.phone, phone), gt(codeSends.sentAt, addMs(now, -DAY_MS)));

  // One statement, since everyone else is waiting for the lock.
  const facts = await db
    .select({
      toPhone: rowsOf(codeSends, isRecent),
      oldest: rowsOf(codeSends, eq(codeSends.serial, oldestAllowed)),
      nextSerial: sql`${last} + 1`.mapWith(Number),
    })
    .from(sql`(select) once`);

  const { toPhone, oldest, nextSerial } = only(facts);
  const recent = toPhone.toSorted((a, b) => b.serial - a.serial);

  const refusal = refusalOf(
    [
      {
        oldest: recent[BURST.codes - 1],
        windowMs: BURST.withinMinutes * MINUTE_MS,
        refusalAfter: (wait) => refusalFor('too_many_codes.burst', { ...BURST, ...wait }),
      },
      {
        oldest: recent[codesPerPhonePerDay - 1],
        windowMs: DAY_MS,
        refusalAfter: (wait) => refusalFor('too_many_codes.phone', wait),
      },
      {
        oldest: oldest[0],
        windowMs: DAY_MS,
        refusalAfter: (wait) => refusalFor('too_many_codes.organisation', wait),
      },
    ],
    now,
  );

  return { recent, refusal, nextSerial };
}

/** After a day a send counts toward no cap, and its number need not be kept. */
export async function forgetCodeSends({ db, clock }: Deps): Promise<void> {
  await db.delete(codeSends).where(lt(codeSends.sentAt, addMs(clock.now(), -DAY_MS)));
}
