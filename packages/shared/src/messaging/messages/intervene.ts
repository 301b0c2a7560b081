// What an admin can do to a message: stop it, or give it another go.
import { and, eq, gt, gte, inArray, isNotNull, type SQL, sql } from 'drizzle-orm';
import { type MessageRow, messages } from '../../base/db/schema/messages.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, HOUR_MS } from '../../base/kernel/clock.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { Message, MessageErrorCode } from '../../contracts/messages.ts';
import { changeTo } from './history.ts';
import { LINK_KINDS, scheduleNextSend } from './jobs.ts';
import { presentMessage } from './present.ts';

const MAX_RETRIED_AT_ONCE = 1000;

/** Time enough for a full round of sends. */
const RETRY_VALIDITY_MS = HOUR_MS;

/** Failures that say nothing against the message or its number. */
export const PROVIDERS_FAULTS: MessageErrorCode[] = [
  'throttled',
  'provider_error',
  'provider_unreachable',
  'account_fault',
  'no_provider',
];

/** A code or a link is no use once it has expired. Other texts get more time. */
const HOLDS_NO_SECRET = sql`(${messages.verificationId} is null and not ${anyOf(messages.kind, [...LINK_KINDS, 'spotCheck'])})`;

/** A send that the provider took may have been paid for, so the cost report keeps it. */
const WITH_LAST_SEND = sql`case when ${messages.providerMessageId} is null then ${messages.earlierSends}
  else coalesce(${messages.earlierSends}, '[]') || jsonb_strip_nulls(jsonb_build_object(
    'provider', ${messages.provider}, 'channel', ${messages.channel},
    'amount', ${messages.priceAmount}, 'currency', ${messages.priceCurrency})) end`;

async function findMessage({ db }: Deps, id: string): Promise<MessageRow | undefined> {
  const [row] = await db.select().from(messages).where(eq(messages.id, id));

  return row;
}

/** The update and a worker's claim race for the one row, so a cancelled text never leaves. */
export async function cancelMessage(deps: Deps, id: string): Promise<Result<Message>> {
  const [cancelled] = await deps.db
    .update(messages)
    .set(changeTo('cancelled', deps.clock.now()))
    .where(and(eq(messages.id, id), eq(messages.status, 'scheduled')))
    .returning();

  const row = cancelled ?? (await findMessage(deps, id));
  if (!row) return refuse(notFound('message'));
  if (row.status === 'cancelled') return ok(presentMessage(row));

  return refuse(refusalFor('message_left', { status: row.status }));
}

/** Gives the chosen messages a fresh round of sends, if there is still something to send. */
export function requeue(deps: Deps, which: SQL | undefined): Promise<MessageRow[]> {
  const now = deps.clock.now();

  return inTransaction(deps, async (unit) => {
    const chosen = unit.db
      .select({ id: messages.id })
      .from(messages)
      .where(
        and(
          which,
          isNotNull(messages.text),
          sql`(${HOLDS_NO_SECRET} or ${gt(messages.expiresAt, now)})`,
        ),
      )
      .limit(MAX_RETRIED_AT_ONCE)
      .for('update');

    const rows = await unit.db
      .update(messages)
      .set({
        ...changeTo('scheduled', now),
        refusals: 0,
        earlierSends: WITH_LAST_SEND,
        providerMessageId: null,
        priceAmount: null,
        priceCurrency: null,
        expiresAt: sql`greatest(${messages.expiresAt},
          case when ${HOLDS_NO_SECRET} then ${addMs(now, RETRY_VALIDITY_MS)}::timestamptz end)`,
      })
      .where(inArray(messages.id, chosen))
      .returning();

    for (const row of rows) scheduleNextSend(unit, row, now);

    return rows;
  });
}

export async function retryMessage(deps: Deps, id: string): Promise<Result<Message>> {
  const isStuck = inArray(messages.status, ['failed', 'unknown']);

  const [retried] = await requeue(deps, and(eq(messages.id, id), isStuck));
  if (retried) return ok(presentMessage(retried));
  if (!(await findMessage(deps, id))) return refuse(notFound('message'));

  return refuse(refusalFor('message_not_retryable'));
}

/** For after an outage. `unknown` messages are left alone: they may have arrived. */
export async function retryFailedMessages(deps: Deps, from: Date): Promise<{ retried: number }> {
  const rows = await requeue(
    deps,
    and(
      gte(messages.createdAt, from),
      eq(messages.status, 'failed'),
      inArray(sql`${messages.cause} ->> 'code'`, PROVIDERS_FAULTS),
    ),
  );

  return { retried: rows.length };
}
