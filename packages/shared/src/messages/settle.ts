import { setTimeout as sleep } from 'node:timers/promises';
import { and, eq, inArray, type SQL } from 'drizzle-orm';
import type { ProviderName } from '../contracts/messages.ts';
import { isDatabaseOutage } from '../db/errors.ts';
import { type MessageRow, messages } from '../db/schema/messages.ts';
import { addMs, SECOND_MS } from '../kernel/clock.ts';
import { inTransaction } from '../outbox/unit-of-work.ts';
import type { SendFailure, SendOutcome, SmsProvider } from '../providers/provider.ts';
import { restProvider } from '../providers/rests.ts';
import type { SmsDeps } from '../providers/sms.ts';
import { showExhausted } from './exhausted.ts';
import { changeTo } from './history.ts';
import { isCodeKind, scheduleNextAttempt } from './jobs.ts';
import { referenceOf } from './reference.ts';
import { applyEarlyReports, storeReports } from './reports.ts';
import { needsRest, REST_MS, retryDelayMs } from './retry-policy.ts';

/** Only this process knows how the attempt ended, so it waits out a restart of Postgres. */
const SECONDS_OF_PATIENCE = 20;

interface Attempted<Outcome = SendOutcome> {
  /** As it was claimed. */
  message: MessageRow;
  provider: ProviderName;
  /** All that could carry it. */
  providers: SmsProvider[];
  outcome: Outcome;
}

function isSameAttempt({ id, attempts }: MessageRow): SQL | undefined {
  return and(eq(messages.id, id), eq(messages.attempts, attempts));
}

async function recordAccepted(
  deps: SmsDeps,
  { message, provider, outcome }: Attempted<Extract<SendOutcome, { outcome: 'accepted' }>>,
): Promise<void> {
  const now = deps.clock.now();
  const reference = referenceOf({ messageId: message.id, attempt: message.attempts });
  const providerMessageId = outcome.providerMessageId ?? reference;

  // The answer is the first report, and like any other it may come after a later one.
  await storeReports(
    deps.db,
    provider,
    [{ providerMessageId, reference, status: 'sent', cause: null, price: outcome.price ?? null }],
    now,
  );

  if (providerMessageId === reference) return;

  await inTransaction(deps, (unit) => applyEarlyReports(unit, now, providerMessageId));
}

async function recordFailure(
  deps: SmsDeps,
  { message, provider, providers, outcome }: Attempted<SendFailure>,
): Promise<void> {
  const now = deps.clock.now();
  const refusals = message.refusals + 1;
  const delayMs = retryDelayMs(outcome, {
    isCode: isCodeKind(message.kind),
    refusals,
    hasUntriedProvider: providers.some(
      ({ name }) => !message.history.some((entry) => entry.provider === name),
    ),
    jitter: deps.random(),
  });

  const dueAt = delayMs === null ? null : addMs(now, delayMs);
  const retryAt = dueAt && dueAt < message.expiresAt ? dueAt : null;
  const isUnknown = outcome.outcome === 'unknown';
  const status = isUnknown ? 'unknown' : retryAt ? 'scheduled' : 'failed';

  await inTransaction(deps, async (unit) => {
    const changed = await unit.db
      .update(messages)
      .set({
        ...changeTo(status, now, { provider, cause: outcome.cause }),
        refusals: isUnknown ? message.refusals : refusals,
        reviewAt: isUnknown ? now : null,
      })
      .where(
        and(
          isSameAttempt(message),
          inArray(messages.status, isUnknown ? ['sending'] : ['sending', 'unknown']),
        ),
      )
      .returning({ id: messages.id });

    if (retryAt && changed.length > 0) scheduleNextAttempt(unit, message, retryAt);
    if (needsRest(outcome)) await restProvider(unit.db, provider, addMs(now, REST_MS));
  });

  // Whoever waited for a code has been told, and has moved on.
  if (status === 'failed' && outcome.outcome !== 'permanent' && !isCodeKind(message.kind)) {
    showExhausted(deps, { messageId: message.id, attempt: message.attempts });
  }
}

/** Records how an attempt ended and, if another is due, promises it. */
export async function settleAttempt(deps: SmsDeps, attempted: Attempted): Promise<void> {
  const { message, provider, outcome } = attempted;
  const facts = { messageId: message.id, kind: message.kind, attempt: message.attempts, provider };

  if (outcome.outcome === 'accepted') deps.log.info(facts, 'text accepted');
  else deps.log.warn({ ...facts, outcome: outcome.outcome, ...outcome.cause }, 'text not accepted');

  for (let waitedSeconds = 0; ; waitedSeconds += 1) {
    try {
      return outcome.outcome === 'accepted'
        ? await recordAccepted(deps, { ...attempted, outcome })
        : await recordFailure(deps, { ...attempted, outcome });
    } catch (error) {
      if (!isDatabaseOutage(error) || waitedSeconds >= SECONDS_OF_PATIENCE) throw error;

      await sleep(SECOND_MS);
    }
  }
}
