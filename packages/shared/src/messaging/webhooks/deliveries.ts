import { and, eq, exists, not, or, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { deliveries, endpoints } from '../../base/db/schema/webhooks.ts';
import type { Deps } from '../../base/deps.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { Page } from '../../contracts/pages.ts';
import type { Delivery, DeliveryQuery } from '../../contracts/webhooks.ts';
import { may } from '../../org/access/permissions.ts';
import { hidesReviewsFrom } from '../../org/access/spot-checks.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { drainEndpointJob } from './jobs.ts';
import { newDelivery } from './publish.ts';
import { sendAgain } from './retry.ts';

function isOfReadableVisit(db: Db, actor: Actor): SQL {
  const isReadable = and(
    eq(visits.id, deliveries.visitId),
    mayRead(actor, visits),
    or(eq(deliveries.type, 'visit.created'), not(hidesReviewsFrom(actor))),
  );

  return exists(db.select({ id: visits.id }).from(visits).where(isReadable));
}

function pageOf(
  db: Db,
  actor: Actor,
  query: DeliveryQuery,
  which?: SQL,
): Promise<Result<Page<Delivery>>> {
  const { visitId, endpointId, status } = query;
  const filters = and(
    which,
    may(actor, 'readEverything') ? undefined : isOfReadableVisit(db, actor),
    visitId ? eq(deliveries.visitId, visitId) : undefined,
    endpointId ? eq(deliveries.endpointId, endpointId) : undefined,
    status && eq(deliveries.status, status),
  );

  return readPage(query, {
    by: [deliveries.createdAt, deliveries.id],
    order: 'desc',
    fetch: ({ after, orderBy, limit }) =>
      db
        .select({ row: deliveries, url: endpoints.url })
        .from(deliveries)
        .innerJoin(endpoints, eq(endpoints.id, deliveries.endpointId))
        .where(and(filters, after))
        .orderBy(...orderBy)
        .limit(limit),
    keyOf: ({ row }: Found) => [row.createdAt, row.id],
    present: (found) => present(found, actor),
  });
}

interface Found {
  row: typeof deliveries.$inferSelect;
  url: string;
}

/** A URL's path and a receiver's error page can hold secrets, so managers see neither. */
function present({ row, url }: Found, actor: Actor): Delivery {
  return {
    id: row.id,
    endpointId: row.endpointId,
    endpointHost: new URL(url).host,
    type: row.type,
    visitId: row.visitId,
    status: row.status,
    createdAt: row.createdAt.toISOString(),
    nextAttemptAt: row.nextAttemptAt?.toISOString() ?? null,
    attempts: may(actor, 'readEverything')
      ? row.attempts
      : row.attempts.map((each) => ({ ...each, response: null })),
  };
}

export function listDeliveries(
  db: Db,
  actor: Actor,
  query: DeliveryQuery,
): Promise<Result<Page<Delivery>>> {
  return pageOf(db, actor, query);
}

export async function readDelivery(db: Db, actor: Actor, id: string): Promise<Result<Delivery>> {
  const page = await pageOf(db, actor, {}, eq(deliveries.id, id));
  const delivery = page.ok && page.value.data[0];

  return delivery ? ok(delivery) : refuse(notFound('delivery'));
}

export function retryDelivery(deps: Deps, actor: Actor, id: string): Promise<Result<Delivery>> {
  return inTransaction(deps, async (unit) => {
    await sendAgain(unit, eq(deliveries.id, id), deps.clock.now());

    return readDelivery(unit.db, actor, id);
  });
}

/** Goes the way of any event, so that it shows what a real one would meet. */
export function sendTestEvent(deps: Deps, actor: Actor, id: string): Promise<Result<Delivery>> {
  return inTransaction(deps, async (unit) => {
    const [endpoint] = await unit.db
      .select({ endpointId: endpoints.id })
      .from(endpoints)
      .where(eq(endpoints.id, id))
      .for('key share');
    if (!endpoint) return refuse(notFound('endpoint'));

    const event = { type: 'endpoint.test', data: endpoint };
    const delivery = newDelivery(endpoint.endpointId, event, deps.clock.now());

    await unit.db.insert(deliveries).values(delivery);
    unit.schedule(drainEndpointJob, endpoint);

    return readDelivery(unit.db, actor, delivery.id);
  });
}
