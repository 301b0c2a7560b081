import { and, eq, min } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { deliveries, type EndpointRow, endpoints } from '../../base/db/schema/webhooks.ts';
import { addMs, SECOND_MS } from '../../base/kernel/clock.ts';
import type { PayloadOf } from '../../base/outbox/job.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { WebhookDeps } from './deps.ts';
import { drainEndpointJob } from './jobs.ts';
import { LEASE_SIZE, leaseDue, pendingFor, recordTries } from './lease.ts';
import { GONE, sendAll, type Sent } from './send.ts';

type Drain = PayloadOf<typeof drainEndpointJob>;

/** So that an endpoint which hangs cannot fill a worker's slots. */
const MAX_DRAINS_PER_ENDPOINT = 2;

/** A long backlog is handed from job to job, so shutdown and changed settings need not wait. */
const TURN_MS = 2 * SECOND_MS;

/** Endpoints that this process is sending to, and in how many jobs. */
const runningDrains = new Map<string, number>();

/** Sends what is due for one endpoint, then makes sure that a job comes back for the rest. */
export async function drainEndpoint(deps: WebhookDeps, drain: Drain): Promise<void> {
  const { endpointId } = drain;

  // The running drains look for leftovers when they end. A wake-up must pass its duty on itself.
  if (!drain.wakeAt && (runningDrains.get(endpointId) ?? 0) >= MAX_DRAINS_PER_ENDPOINT) return;

  countDrain(endpointId, +1);
  try {
    await sendDue(deps, endpointId);
  } finally {
    countDrain(endpointId, -1);
  }

  if (drain.wakeAt || (await earliestDue(deps.db, endpointId))) await planWakeUp(deps, drain);
}

function countDrain(endpointId: string, change: number): void {
  const count = (runningDrains.get(endpointId) ?? 0) + change;

  if (count === 0) runningDrains.delete(endpointId);
  else runningDrains.set(endpointId, count);
}

async function sendDue(deps: WebhookDeps, endpointId: string): Promise<void> {
  const { db, clock } = deps;
  const [endpoint] = await db.select().from(endpoints).where(eq(endpoints.id, endpointId));
  if (!endpoint || endpoint.disabledReason) return;

  const turnEndsAt = addMs(clock.now(), TURN_MS);

  while (clock.now() < turnEndsAt) {
    const lease = await leaseDue(db, endpointId, clock.now());
    if (lease.claimed.length === 0) return;

    const sent = await sendAll(deps, endpoint, lease.claimed);
    const isGone = sent.some(({ lastTry }) => lastTry.statusCode === GONE);

    if (isGone) await disableAsGone(db, endpoint);
    await recordTries(db, lease, sent);
    logFailures(deps, endpointId, sent);

    if (isGone || sent.length < LEASE_SIZE) return;
  }
}

/** Unless an admin has given it another URL meanwhile. */
async function disableAsGone(db: Db, { id, url }: EndpointRow): Promise<void> {
  await db
    .update(endpoints)
    .set({ disabledReason: 'gone' })
    .where(and(eq(endpoints.id, id), eq(endpoints.url, url)));
}

function logFailures({ log }: WebhookDeps, endpointId: string, sent: Sent[]): void {
  const failed = sent.filter(({ status }) => status !== 'delivered');
  if (!failed[0]) return;

  const { id: deliveryId, lastTry } = failed[0];
  log.warn({ endpointId, count: failed.length, deliveryId, error: lastTry.error }, 'pushes failed');
}

async function earliestDue(db: Db, endpointId: string): Promise<Date | null> {
  const [earliest] = await db
    .select({ at: min(deliveries.nextAttemptAt) })
    .from(deliveries)
    .where(pendingFor(endpointId));

  return earliest?.at ?? null;
}

/** Keeps one wake-up for each endpoint, however many deliveries wait and however many jobs ran. */
function planWakeUp(deps: WebhookDeps, { endpointId, wakeAt: ownWakeAt }: Drain): Promise<void> {
  return inTransaction(deps, async (unit) => {
    const thisEndpoint = eq(endpoints.id, endpointId);
    const [endpoint] = await unit.db
      .select()
      .from(endpoints)
      .where(thisEndpoint)
      .for('no key update');
    if (!endpoint) return;

    const now = deps.clock.now();
    const earliest = endpoint.disabledReason ? null : await earliestDue(unit.db, endpointId);
    const wakeAt = earliest && earliest < now ? now : earliest;
    const planned = endpoint.wakeAt?.toISOString() === ownWakeAt ? null : endpoint.wakeAt;

    if (planned && (!wakeAt || planned <= wakeAt)) return;

    await unit.db.update(endpoints).set({ wakeAt }).where(thisEndpoint);

    if (wakeAt) {
      unit.schedule(
        drainEndpointJob,
        { endpointId, wakeAt: wakeAt.toISOString() },
        { dueAt: wakeAt },
      );
    }
  });
}
