import { and, desc, eq, exists } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { codeSends } from '../../base/db/schema/code-sends.ts';
import { earlyDeliveryReports, messages } from '../../base/db/schema/messages.ts';
import { verifications } from '../../base/db/schema/verifications.ts';
import { anyOf } from '../../base/db/sets.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { ProviderName } from '../../contracts/messages.ts';
import type { DeliveryReport } from '../../contracts/sends.ts';
import { failureFrom } from '../providers/failures.ts';
import type { SmsDeps } from '../providers/sms.ts';
import { priceEarlierCalls, storeDeliveryReports } from './delivery-reports.ts';
import { changeTo } from './history.ts';
import { isCodeKind } from './jobs.ts';
import { coolDownAfter, type NextSend, planNextSend, promiseNextSend } from './next-send.ts';
import { restFailingRoutes } from './route-health.ts';
import type { Waiting } from './routing.ts';

/** Nobody waits for a code that has been typed, locked, erased, or asked for again since. */
async function isStillWanted(db: Db, { message, verification }: Waiting): Promise<boolean> {
  if (!isCodeKind(message.kind)) return message.text !== null;
  if (
    !verification ||
    verification.checkedAt ||
    verification.usedAt ||
    verification.attemptsRemaining <= 0
  )
    return false;

  const [latest] = await db
    .select({ messageId: codeSends.messageId })
    .from(codeSends)
    .where(
      and(isPhone(codeSends.phone, message.phone), eq(codeSends.verificationId, verification.id)),
    )
    .orderBy(desc(codeSends.serial))
    .limit(1);

  return latest?.messageId === message.id;
}

/** The entry that said `failed` gives way, so that nobody who watches the message gives up on it. */
async function sendAgain(
  unit: UnitOfWork,
  waiting: Waiting,
  next: NextSend,
  now: Date,
): Promise<void> {
  const { id, provider, channel, cause, history, priceAmount, priceCurrency, earlierSends } =
    waiting.message;
  const price = priceAmount !== null && { amount: priceAmount, currency: priceCurrency };

  await unit.db
    .update(messages)
    .set({
      ...changeTo('scheduled', now, { provider, cause }),
      history: [
        ...history.slice(0, -1),
        { status: 'scheduled', at: now.toISOString(), provider, cause },
      ],
      channel: next.channel,
      refusals: next.refusals,
      earlierSends: [
        ...(earlierSends ?? []),
        { attempt: waiting.message.attempts, provider, channel, ...price },
      ],
      providerMessageId: null,
      priceAmount: null,
      priceCurrency: null,
    })
    .where(eq(messages.id, id));

  await promiseNextSend(unit, waiting, next);
}

/** Stores reports, and treats each failure in them as if the provider had answered the send with it. */
async function applyReports(
  deps: SmsDeps,
  unit: UnitOfWork,
  provider: ProviderName,
  reports: DeliveryReport[],
): Promise<void> {
  const { db } = unit;
  const now = deps.clock.now();
  const failedIds = await storeDeliveryReports(db, provider, reports, now);
  if (failedIds.length === 0) return;

  const failed = await db
    .select({ message: messages, verification: verifications })
    .from(messages)
    .leftJoin(verifications, eq(verifications.id, messages.verificationId))
    .where(anyOf(messages.id, failedIds));

  for (const waiting of failed) {
    const { id: messageId, kind, cause, channel } = waiting.message;
    if (!cause) continue;

    deps.log.warn({ messageId, kind, provider, channel, ...cause }, 'text failed in a report');

    const next = planNextSend(deps, waiting, provider, failureFrom(cause));

    await coolDownAfter(db, failureFrom(cause), { provider, channel }, now);
    if (next && (await isStillWanted(db, waiting))) await sendAgain(unit, waiting, next, now);
  }

  const codes = failed.map(({ message }) => message).filter(({ kind }) => isCodeKind(kind));

  await restFailingRoutes(
    { ...deps, db },
    codes.map(({ channel, country }) => ({ provider, channel, country })),
  );
}

/** Most reports tell of no failure, and take one statement. */
export async function takeDeliveryReports(
  deps: SmsDeps,
  provider: ProviderName,
  reports: DeliveryReport[],
): Promise<void> {
  if (reports.some(({ status }) => status === 'failed')) {
    await inTransaction(deps, (unit) => applyReports(deps, unit, provider, reports));
  } else {
    await storeDeliveryReports(deps.db, provider, reports, deps.clock.now());
  }

  await priceEarlierCalls(deps.db, reports);
}

/** Applies the kept delivery reports whose message now bears their id: of some sends, or of all. */
export async function applyEarlyDeliveryReports(
  deps: SmsDeps,
  unit: UnitOfWork,
  providerMessageIds?: string[],
): Promise<void> {
  const { db } = unit;

  const itsMessage = db
    .select({ id: messages.id })
    .from(messages)
    .where(
      and(
        eq(messages.providerMessageId, earlyDeliveryReports.providerMessageId),
        eq(messages.provider, earlyDeliveryReports.provider),
      ),
    );

  const kept = await db
    .delete(earlyDeliveryReports)
    .where(
      and(
        providerMessageIds && anyOf(earlyDeliveryReports.providerMessageId, providerMessageIds),
        exists(itsMessage),
      ),
    )
    .returning();

  for (const [provider, rows] of Map.groupBy(kept, (row) => row.provider)) {
    const deliveryReports = rows.map((row) => row.report);

    await applyReports(deps, unit, provider, deliveryReports);
  }
}
