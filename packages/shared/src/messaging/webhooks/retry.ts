import { and, eq, gte, lt, type SQL, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { queryRows } from '../../base/db/rows.ts';
import { deliveries, endpoints } from '../../base/db/schema/webhooks.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction, type UnitOfWork } from '../../base/outbox/unit-of-work.ts';
import type { Replay, ReplayTally } from '../../contracts/webhooks.ts';
import { drainEndpointJob } from './jobs.ts';

const RevivedCount = Type.Object({ endpointId: Type.String(), count: Type.Integer() });

/** Makes deliveries due now, under their old ids and with a fresh retry schedule. Gives the count. */
export async function sendAgain(
  unit: UnitOfWork,
  which: SQL | undefined,
  now: Date,
): Promise<number> {
  const rows = await queryRows(
    unit.db,
    RevivedCount,
    sql`
    with revived as (
      update ${deliveries} set status = 'pending', next_attempt_at = ${now}, failure_count = 0
      where ${which} returning endpoint_id)
    select endpoint_id as "endpointId", count(*)::int from revived group by endpoint_id`,
  );

  for (const { endpointId } of rows) unit.schedule(drainEndpointJob, { endpointId });

  return rows.reduce((sum, { count }) => sum + count, 0);
}

/** Those that gave up, and those that are waiting for their next try. */
export async function retryFailedPushes(
  unit: UnitOfWork,
  visitIds: string[],
  now: Date,
): Promise<void> {
  await sendAgain(
    unit,
    and(anyOf(deliveries.visitId, visitIds), gte(deliveries.failureCount, 1)),
    now,
  );
}

export function replayEndpoint(
  deps: Deps,
  endpointId: string,
  { since, until, status }: Replay,
): Promise<Result<ReplayTally>> {
  return inTransaction(deps, async (unit) => {
    const exists = await unit.db.$count(endpoints, eq(endpoints.id, endpointId));
    if (!exists) return refuse(notFound('endpoint'));

    const which = and(
      eq(deliveries.endpointId, endpointId),
      since ? gte(deliveries.createdAt, new Date(since)) : undefined,
      until ? lt(deliveries.createdAt, new Date(until)) : undefined,
      status && eq(deliveries.status, status),
    );

    return ok({ replayed: await sendAgain(unit, which, deps.clock.now()) });
  });
}
