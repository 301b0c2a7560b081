import { setTimeout as sleep } from 'node:timers/promises';
import { and, eq, inArray } from 'drizzle-orm';
import { coalesce } from '../../base/db/coalesce.ts';
import { isDatabaseOutage } from '../../base/db/errors.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { SECOND_MS } from '../../base/kernel/clock.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { ProviderName } from '../../contracts/messages.ts';
import type { DeliveryReport } from '../../contracts/sends.ts';
import type { SendFailure, SendOutcome } from '../providers/provider.ts';
import type { SmsDeps } from '../providers/sms.ts';
import type { Claim } from './claim.ts';
import { storeDeliveryReports } from './delivery-reports.ts';
import { showExhausted } from './exhausted.ts';
import { changeTo } from './history.ts';
import { isCodeKind } from './jobs.ts';
import { applyEarlyDeliveryReports } from './late-failures.ts';
import { coolDownAfter, planNextSend, promiseNextSend } from './next-send.ts';
import { referenceOf } from './reference.ts';

/** Only this process knows how the send ended, so it waits out a restart of Postgres. */
const SECONDS_OF_PATIENCE = 20;

interface Acceptance {
  provider: ProviderName;
  deliveryReport: DeliveryReport;
}

/** The answer is the first delivery report, and like any other it may come after a later one. */
function acceptanceOf(
  { message, provider }: Claim,
  { providerMessageId, price }: Exclude<SendOutcome, SendFailure>,
): Acceptance {
  const reference = referenceOf({ messageId: message.id, attempt: message.attempts });
  const ids = { reference, providerMessageId: providerMessageId ?? reference };

  return {
    provider: provider.name,
    deliveryReport: { ...ids, status: 'sent', cause: null, price: price ?? null },
  };
}

async function recordAcceptances(deps: SmsDeps, acceptances: Acceptance[]): Promise<never[]> {
  const now = deps.clock.now();

  for (const [provider, group] of Map.groupBy(acceptances, (each) => each.provider)) {
    const deliveryReports = group.map(({ deliveryReport }) => deliveryReport);
    const newIds = deliveryReports.flatMap(({ providerMessageId: id, reference }) =>
      id === reference ? [] : id,
    );

    await storeDeliveryReports(deps.db, provider, deliveryReports, now);
    if (newIds.length > 0)
      await inTransaction(deps, (unit) => applyEarlyDeliveryReports(deps, unit, newIds));
  }

  return [];
}

async function recordFailure(deps: SmsDeps, claim: Claim, outcome: SendFailure): Promise<void> {
  const { message } = claim;
  const provider = claim.provider.name;
  const now = deps.clock.now();
  const refusals = message.refusals + 1;
  const next = planNextSend(deps, claim, provider, outcome);
  const isUnknown = outcome.outcome === 'unknown';
  const status = isUnknown ? 'unknown' : next ? 'scheduled' : 'failed';

  await inTransaction(deps, async (unit) => {
    const changed = await unit.db
      .update(messages)
      .set({
        ...changeTo(status, now, { provider, cause: outcome.cause }),
        refusals: isUnknown ? message.refusals : (next?.refusals ?? refusals),
        channel: next?.channel,
        lookUpAt: isUnknown ? now : null,
      })
      .where(
        and(
          eq(messages.id, message.id),
          eq(messages.attempts, message.attempts),
          inArray(messages.status, isUnknown ? ['sending'] : ['sending', 'unknown']),
        ),
      )
      .returning({ id: messages.id });

    if (next && changed.length > 0) await promiseNextSend(unit, claim, next);
    await coolDownAfter(unit.db, outcome, { provider, channel: message.channel }, now);
  });

  // Whoever waited for a code has been told, and has moved on.
  if (status === 'failed' && outcome.outcome !== 'permanent' && !isCodeKind(message.kind)) {
    showExhausted(deps, { messageId: message.id, attempt: message.attempts });
  }
}

async function patiently(record: () => Promise<unknown>): Promise<unknown> {
  for (let waitedSeconds = 0; ; waitedSeconds += 1) {
    try {
      return await record();
    } catch (error) {
      if (!isDatabaseOutage(error) || waitedSeconds >= SECONDS_OF_PATIENCE) throw error;

      await sleep(SECOND_MS);
    }
  }
}

/** Gives a function that records how a send ended and, if another is due, promises it. */
export function createOutcomeRecorder(
  deps: SmsDeps,
): (claim: Claim, outcome: SendOutcome) => Promise<void> {
  const accept = coalesce((set: Acceptance[]) => recordAcceptances(deps, set));

  return async (claim, outcome) => {
    const { id, kind, attempts } = claim.message;
    const facts = { messageId: id, kind, attempt: attempts, provider: claim.provider.name };

    if (outcome.outcome === 'accepted') {
      deps.log.info(facts, 'text accepted');
      await patiently(() => accept(acceptanceOf(claim, outcome)));
    } else {
      deps.log.warn({ ...facts, outcome: outcome.outcome, ...outcome.cause }, 'text not accepted');
      await patiently(() => recordFailure(deps, claim, outcome));
    }
  };
}
