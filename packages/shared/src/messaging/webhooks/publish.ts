import { randomUUIDv7 } from 'node:crypto';
import { arrayOverlaps } from 'drizzle-orm';
import { deliveries, endpoints } from '../../base/db/schema/webhooks.ts';
import { insertAll, writeTogether } from '../../base/db/sets.ts';
import { unique } from '../../base/kernel/lists.ts';
import type { UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { EventType } from '../../contracts/webhooks.ts';
import { drainEndpointJob } from './jobs.ts';

export interface PushEvent<Type extends string = EventType> {
  type: Type;
  data: object;
  /** Lets `?visitId=` and a review find its deliveries. */
  visitId?: string;
  /** Whom it is about: the rep of a visit, or the user of a track. */
  userId?: string;
}

/** Promises each event to every endpoint that asked for its type, disabled ones included. */
export async function publishEvents(
  unit: UnitOfWork,
  events: PushEvent[],
  now: Date,
): Promise<void> {
  if (events.length === 0) return;

  // The lock keeps an endpoint from being deleted under its new deliveries.
  const listeners = await unit.db
    .select({ id: endpoints.id, events: endpoints.events })
    .from(endpoints)
    .where(arrayOverlaps(endpoints.events, unique(events.map((event) => event.type))))
    .for('key share');

  const rows = listeners.flatMap((endpoint) =>
    events
      .filter((event) => endpoint.events.includes(event.type))
      .map((event) => newDelivery(endpoint.id, event, now)),
  );

  await writeTogether(unit.db, [insertAll(deliveries, rows)]);
  for (const { id } of listeners) unit.schedule(drainEndpointJob, { endpointId: id });
}

export function newDelivery(
  endpointId: string,
  { type, data, visitId, userId }: PushEvent<string>,
  now: Date,
): typeof deliveries.$inferInsert {
  return {
    id: randomUUIDv7(),
    endpointId,
    type,
    visitId: visitId ?? null,
    userId: userId ?? null,
    body: JSON.stringify({ type, timestamp: now, data }),
    nextAttemptAt: now,
    createdAt: now,
  };
}
