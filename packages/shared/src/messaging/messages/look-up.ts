import { and, asc, eq, inArray, lt, lte, sql } from 'drizzle-orm';
import { earlyDeliveryReports, messages } from '../../base/db/schema/messages.ts';
import { addMs, HOUR_MS, MINUTE_MS } from '../../base/kernel/clock.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { SmsProvider } from '../providers/provider.ts';
import type { SmsDeps } from '../providers/sms.ts';
import { changeTo } from './history.ts';
import { applyEarlyDeliveryReports, takeDeliveryReports } from './late-failures.ts';
import { referenceOf } from './reference.ts';
import { restSilentRoutes } from './route-health.ts';

/** Infobip's log keeps 48 hours, takes 2,048 characters of ids and allows 120 calls a minute. */
const LOG_KEPT_MS = 48 * HOUR_MS;
const IDS_PER_LOOK_UP = 40;
const LOOK_UPS_PER_RUN = 10;

/** Far longer than any send waits for its answer. */
const EARLY_DELIVERY_REPORT_KEPT_MS = 10 * MINUTE_MS;

/** Asks about some unknown messages, and says how many. Each is asked about less and less often. */
async function lookUpSome(deps: SmsDeps, provider: SmsProvider, now: Date): Promise<number> {
  const { db } = deps;

  const isDue = and(
    eq(messages.status, 'unknown'),
    eq(messages.provider, provider.name),
    eq(messages.channel, 'sms'),
    lte(messages.lookUpAt, now),
  );
  const oldest = db
    .select({ id: messages.id })
    .from(messages)
    .where(isDue)
    .orderBy(asc(messages.lookUpAt))
    .limit(IDS_PER_LOOK_UP);

  const sends = await db
    .update(messages)
    .set({
      lookUpAt: sql`case when ${messages.sendBeganAt} > ${addMs(now, -LOG_KEPT_MS)}
        then ${now}::timestamptz + interval '1 second' + (${now} - ${messages.sendBeganAt}) / 2 end`,
    })
    .where(and(isDue, inArray(messages.id, oldest)))
    .returning({ messageId: messages.id, attempt: messages.attempts });
  if (sends.length === 0) return 0;

  const deliveryReports = (await provider.lookUp?.(sends.map(referenceOf))) ?? [];
  await takeDeliveryReports(deps, provider.name, deliveryReports);

  return sends.length;
}

/** Finds the outcome of sends that a crash or a lost answer left open. Only a definite refusal that it finds leads to another send. */
export async function lookUpOpenSends(deps: SmsDeps): Promise<void> {
  const { db, clock, sms } = deps;
  const now = clock.now();
  const cause = { code: 'no_answer', providerCode: null } as const;

  await inTransaction(deps, (unit) => applyEarlyDeliveryReports(deps, unit));
  await db
    .delete(earlyDeliveryReports)
    .where(lt(earlyDeliveryReports.receivedAt, addMs(now, -EARLY_DELIVERY_REPORT_KEPT_MS)));

  await db
    .update(messages)
    .set({ ...changeTo('unknown', now, { cause }), lookUpAt: now })
    .where(and(eq(messages.status, 'sending'), lte(messages.lookUpAt, now)));

  await restSilentRoutes(deps);

  for (const provider of sms.providers) {
    for (let calls = 0; calls < LOOK_UPS_PER_RUN; calls += 1) {
      if ((await lookUpSome(deps, provider, now)) < IDS_PER_LOOK_UP) break;
    }
  }
}
