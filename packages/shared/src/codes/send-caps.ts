import { and, desc, eq, gt, lt, lte, max, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Settings } from '../contracts/settings.ts';
import type { Db } from '../db/database.ts';
import { codeSends } from '../db/schema/code-sends.ts';
import type { Deps } from '../deps.ts';
import { addMs, DAY_MS, MINUTE_MS, secondsUntil } from '../kernel/clock.ts';
import { only } from '../kernel/lists.ts';
import type { Refusal } from '../kernel/result.ts';
import { defineJob } from '../outbox/job.ts';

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
  const recent = await db
    .select()
    .from(codeSends)
    .where(and(eq(codeSends.phone, phone), gt(codeSends.sentAt, addMs(now, -DAY_MS))))
    .orderBy(desc(codeSends.serial));

  const { last } = only(await db.select({ last: max(codeSends.serial) }).from(codeSends));
  const nextSerial = (last ?? 0) + 1;

  const [oldestOfAll] = await db
    .select()
    .from(codeSends)
    .where(lte(codeSends.serial, nextSerial - codesPerDay))
    .orderBy(desc(codeSends.serial))
    .limit(1);

  const refusal = refusalOf(
    [
      [recent[BURST_SENDS - 1], BURST_MS, `This number has had ${BURST_SENDS} codes in 10 minutes`],
      [recent[codesPerPhonePerDay - 1], DAY_MS, 'This number has had all its codes for a day'],
      [oldestOfAll, DAY_MS, "The organisation's codes for a day are used up"],
    ],
    now,
  );

  return { recent, refusal, nextSerial };
}

/** After a day a send counts toward no cap, and its number need not be kept. */
export async function forgetCodeSends({ db, clock }: Deps): Promise<void> {
  await db.delete(codeSends).where(lt(codeSends.sentAt, addMs(clock.now(), -DAY_MS)));
}
