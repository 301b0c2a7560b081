import { and, eq, isNotNull, lt } from 'drizzle-orm';
import { deliveries, endpoints } from '../../base/db/schema/webhooks.ts';
import type { Deps } from '../../base/deps.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { OPERATOR } from '../../org/people/actor.ts';
import { recordAction } from '../../org/people/audit.ts';
import { nextBatchOf, untilNoneLeft } from './expiry.ts';

const isDisabled = isNotNull(endpoints.disabledReason);

/** The audit entry commits with the removal, so none goes unseen. */
function removeSome(deps: Deps, endpointId: string, cutoff: Date): Promise<number> {
  return inTransaction(deps, async ({ db }) => {
    // Whoever enables it meanwhile keeps all that is left.
    const [endpoint] = await db
      .select({ id: endpoints.id })
      .from(endpoints)
      .where(and(eq(endpoints.id, endpointId), isDisabled))
      .for('share');
    if (!endpoint) return 0;

    const where = and(eq(deliveries.endpointId, endpointId), lt(deliveries.createdAt, cutoff));
    const { rowCount } = await db.execute(nextBatchOf({ by: deliveries.createdAt, where }));
    if (!rowCount) return 0;

    await recordAction(
      { ...deps, db },
      {
        actorId: OPERATOR.id,
        action: 'retention: unsent pushes removed',
        target: endpointId,
        fields: { count: rowCount },
        status: null,
      },
    );

    return rowCount;
  });
}

/** What has waited too long for a disabled endpoint. Run it after ended pushes have gone. */
export async function removeUnsentPushes(deps: Deps, cutoff: Date): Promise<number> {
  const disabled = await deps.db.select({ id: endpoints.id }).from(endpoints).where(isDisabled);
  let total = 0;

  for (const { id: endpointId } of disabled) {
    const count = await untilNoneLeft(() => removeSome(deps, endpointId, cutoff));
    if (count > 0) deps.log.warn({ endpointId, count }, 'unsent pushes expired');

    total += count;
  }

  return total;
}
