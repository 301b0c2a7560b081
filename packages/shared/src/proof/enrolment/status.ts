import { and, eq, isNull } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { authenticators } from '../../base/db/schema/authenticators.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import type { AuthenticatorStatus } from '../../contracts/retailers.ts';
import { findRetailer } from '../../directory/retailers/find.ts';
import { STEP_SECONDS } from '../codes/authenticator.ts';
import { readDrifts } from '../codes/drift.ts';

export async function readAuthenticatorStatus(
  db: Db,
  ref: string,
): Promise<Result<AuthenticatorStatus>> {
  const found = await findRetailer(db, ref);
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
