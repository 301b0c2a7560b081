import { and, eq, gt, lt, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { codeSends } from '../../base/db/schema/code-sends.ts';
import { rowsOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, DAY_MS, MINUTE_MS, secondsUntil } from '../../base/kernel/clock.ts';
import { only } from '../../base/kernel/lists.ts';
import type { Refusal } from '../../base/kernel/result.ts';
import { defineJob } from '../../base/outbox/job.ts';
import type { Settings } from '../../contracts/settings.ts';

const BURST_SENDS = 5;
const BURST_MS = 10 * MINUTE_MS;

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

/** A cap is full while the oldest send that it allows is still inside its window. */
function refusalOf(caps: [CodeSend | undefined, number, string][], now: Date): Refusal | null {
  const [longest] = caps
    .flatMap(([oldest, windowMs, what]) =>
      oldest ? { freeAt: addMs(oldest.sentAt, windowMs), what } : [],
    )
    .filter(({ freeAt }) => freeAt > now)
    .sort((a, b) => b.freeAt.getTime() - a.freeAt.getTime());
  if (!longest) return null;

  const retryAfterSeconds = secondsUntil(longest.freeAt, now);
  const detail = `${longest.what}. Ask again in ${Math.ceil(retryAfterSeconds / 60)} min.`;

  return { status: 429, code: 'too_many_codes', detail, retryAfterSeconds };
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
  const isRecent = and(eq(codeSends.phone, phone), gt(codeSends.sentAt, addMs(now, -DAY_MS)));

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
      [recent[BURST_SENDS - 1], BURST_MS, `This number has had ${BURST_SENDS} codes in 10 minutes`],
      [recent[codesPerPhonePerDay - 1], DAY_MS, 'This number has had all its codes for a day'],
      [oldest[0], DAY_MS, "The organisation's codes for a day are used up"],
    ],
    now,
  );

  return { recent, refusal, nextSerial };
}

/** After a day a send counts toward no cap, and its number need not be kept. */
export async function forgetCodeSends({ db, clock }: Deps): Promise<void> {
  await db.delete(codeSends).where(lt(codeSends.sentAt, addMs(clock.now(), -DAY_MS)));
}
