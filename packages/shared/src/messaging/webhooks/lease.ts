import { and, eq, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { deliveries } from '../../base/db/schema/webhooks.ts';
import { givenRows } from '../../base/db/sets.ts';
import { addMs, SECOND_MS } from '../../base/kernel/clock.ts';
import { POST_TIMEOUT_MS } from '../../base/outbound/client.ts';
import { type Claimed, POSTS_AT_ONCE, type Sent } from './send.ts';

export const LEASE_SIZE = 50;

/** Long enough for every post to time out. If the worker dies, they are due again after it. */
const LEASE_MS = Math.ceil(LEASE_SIZE / POSTS_AT_ONCE) * POST_TIMEOUT_MS + 5 * SECOND_MS;

export interface Lease {
  claimed: Claimed[];
  until: Date;
}

/** The status is a literal, so that Postgres can match the partial index. */
export function pendingFor(endpointId: string): ReturnType<typeof and> {
  return and(eq(deliveries.endpointId, endpointId), sql`${deliveries.status} = 'pending'`);
}

/** Takes the endpoint's longest-due deliveries, out of every other worker's reach. */
export async function leaseDue(db: Db, endpointId: string, now: Date): Promise<Lease> {
  const until = addMs(now, LEASE_MS);
  const claimed = await db
    .update(deliveries)
    .set({ nextAttemptAt: until })
    .where(
      sql`${deliveries.id} = any(array(
        select id from ${deliveries}
        where ${pendingFor(endpointId)} and next_attempt_at <= ${now}
        order by next_attempt_at limit ${LEASE_SIZE}
        for update skip locked))`,
    )
    .returning({ id: deliveries.id, body: deliveries.body, failureCount: deliveries.failureCount });

  return { claimed, until };
}

/** Every try is kept. A failure changes nothing else once the lease has passed to another. */
export async function recordTries(db: Db, lease: Lease, sent: Sent[]): Promise<void> {
  const rows = sent.map(({ lastTry, ...state }) => ({ ...state, attempts: [lastTry] }));
  const decides = sql`given.status = 'delivered' or stored.next_attempt_at = ${lease.until}`;

  await db.execute(sql`
    update ${deliveries} stored set
      attempts = stored.attempts || given.attempts,
      status = case when ${decides} then given.status else stored.status end,
      next_attempt_at =
        case when ${decides} then given."nextAttemptAt" else stored.next_attempt_at end,
      failure_count = case when ${decides} then given."failureCount" else stored.failure_count end
    from ${givenRows(deliveries, rows)}
    where stored.id = given.id and stored.id = any(${sql.param(sent.map(({ id }) => id))})`);
}
