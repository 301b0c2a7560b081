import { and, desc, eq, gt, inArray, lte, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { textIn } from '../../base/db/rows.ts';
import { messages, replies } from '../../base/db/schema/messages.ts';
import { users } from '../../base/db/schema/people.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { spotChecks } from '../../base/db/schema/spot-checks.ts';
import { VISIT, visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, DAY_MS, MINUTE_MS } from '../../base/kernel/clock.ts';
import { hashToken } from '../../base/kernel/keys.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { SpotCheckStatus } from '../../contracts/visits.ts';
import { yesOrNoOf } from '../../messaging/messages/keywords.ts';
import { appendEntries } from '../../proof/evidence/log.ts';
import { lockFlagsOf } from '../flags/judge-days.ts';
import { type LateDoubt, raiseLate } from '../flags/raise-late.ts';

/** After this, nobody remembers who came. */
const OPEN_MS = 7 * DAY_MS;

export interface AskedVisit {
  visitId: string;
  repId: string;
  repName: string;
  storeName: string;
  storeLanguage: string | null;
  date: string;
  status: SpotCheckStatus;
}

async function findLatest(
  db: Db,
  which: SQL | undefined,
  now: Date,
): Promise<AskedVisit | undefined> {
  const [asked] = await db
    .select({
      visitId: spotChecks.visitId,
      repId: spotChecks.repId,
      repName: users.name,
      storeName: textIn(VISIT.retailer, 'name'),
      storeLanguage: retailers.language,
      date: visits.localDate,
      status: spotChecks.status,
    })
    .from(spotChecks)
    .innerJoin(visits, eq(visits.id, spotChecks.visitId))
    .leftJoin(retailers, eq(retailers.id, spotChecks.retailerId))
    .innerJoin(users, eq(users.id, spotChecks.repId))
    .where(and(which, gt(spotChecks.askedAt, addMs(now, -OPEN_MS))))
    .orderBy(desc(spotChecks.askedAt))
    .limit(1);

  return asked;
}

export function findSpotCheck({ db, clock }: Deps, token: string): Promise<AskedVisit | undefined> {
  return findLatest(db, eq(spotChecks.tokenHash, hashToken(token)), clock.now());
}

/** The first answer stands, so that nobody can come back and have it changed. */
export function answerSpotCheck(
  deps: Deps,
  { visitId, repId }: Pick<AskedVisit, 'visitId' | 'repId'>,
  came: boolean,
): Promise<void> {
  return inTransaction(deps, async (unit) => {
    const { db } = unit;
    const now = deps.clock.now();

    await lockFlagsOf(db, [repId]);

    const { rowCount } = await db
      .update(spotChecks)
      .set({ status: came ? 'confirmed' : 'denied', answeredAt: now })
      .where(and(eq(spotChecks.visitId, visitId), eq(spotChecks.status, 'asked')));

    if (came || !rowCount || (await readSettings(db)).disabledFlags.includes('store_denied'))
      return;

    const doubt: LateDoubt = {
      visit: { id: visitId, repId },
      why: { reason: 'store_denied', params: {} },
    };

    await appendEntries(unit, await raiseLate(db, 'store_denied', [doubt], now), now);
  });
}

/** A reply answers the last check that its phone was sent, unless an admin has written to it since. */
export async function answerByReply(deps: Deps, { replyId }: { replyId: string }): Promise<void> {
  const { db } = deps;
  const [reply] = await db.select().from(replies).where(eq(replies.id, replyId));
  const came = yesOrNoOf(reply?.text ?? '');

  if (!reply || came === null) return;

  const last = db
    .select({ id: messages.id })
    .from(messages)
    .where(
      and(
        isPhone(messages.phone, reply.phone),
        inArray(messages.kind, ['spotCheck', 'plain']),
        gt(messages.attempts, 0),
        // A provider's clock may be a little behind ours.
        lte(messages.sendAt, addMs(reply.receivedAt, MINUTE_MS)),
      ),
    )
    .orderBy(desc(messages.sendAt))
    .limit(1);

  const asked = await findLatest(db, inArray(spotChecks.messageId, last), reply.receivedAt);

  if (asked) await answerSpotCheck(deps, asked, came);
}
