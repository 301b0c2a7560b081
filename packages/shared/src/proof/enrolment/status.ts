import { and, eq, isNull } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { authenticators } from '../../base/db/schema/authenticators.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import type { AuthenticatorStatus } from '../../contracts/retailers.ts';
import { findAllowed } from '../../directory/retailers/find.ts';
import { mayReadStoreHistory } from '../../org/access/stores.ts';
import type { Actor } from '../../org/people/actor.ts';
import { STEP_SECONDS } from '../codes/authenticator.ts';
import { readDrifts } from '../codes/drift.ts';

export async function readAuthenticatorStatus(
  db: Db,
  actor: Actor,
  ref: string,
): Promise<Result<AuthenticatorStatus>> {
  const found = await findAllowed(db, ref, mayReadStoreHistory(actor));
  if (!found.ok) return found;

  const [current] = await db
    .select({ id: authenticators.id, enrolledAt: authenticators.enrolledAt })
    .from(authenticators)
    .where(and(eq(authenticators.retailerId, found.value.id), isNull(authenticators.retiredAt)));

  const drift = current && (await readDrifts(db, [found.value.id])).get(current.id);

  return ok({
    enrolledAt: current?.enrolledAt.toISOString() ?? null,
    driftSeconds: drift ? drift.steps * STEP_SECONDS : null,
    driftMeasuredAt: drift?.measuredAt.toISOString() ?? null,
  });
}
