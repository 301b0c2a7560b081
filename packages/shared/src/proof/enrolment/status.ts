import { and, eq, isNull, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { authenticators } from '../../base/db/schema/authenticators.ts';
import { users } from '../../base/db/schema/people.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import type { AuthenticatorStatus } from '../../contracts/retailers.ts';
import { findAllowed } from '../../directory/retailers/find.ts';
import { mayReadStoreHistory } from '../../org/access/stores.ts';
import type { Actor } from '../../org/people/actor.ts';
import { STEP_SECONDS } from '../codes/authenticator.ts';
import { readDrifts } from '../codes/drift.ts';
import { readHowEnrolled } from './provenance.ts';

export async function readAuthenticatorStatus(
  db: Db,
  actor: Actor,
  ref: string,
): Promise<Result<AuthenticatorStatus>> {
  const found = await findAllowed(db, ref, mayReadStoreHistory(actor));
  if (!found.ok) return found;

  const [current] = await db
    .select({
      id: authenticators.id,
      enrolledAt: authenticators.enrolledAt,
      handedByName: users.name,
    })
    .from(authenticators)
    .leftJoin(
      users,
      eq(users.id, sql`coalesce(${authenticators.enrolledBy}, ${authenticators.handedBy})`),
    )
    .where(and(eq(authenticators.retailerId, found.value.id), isNull(authenticators.retiredAt)));

  const drift = current && (await readDrifts(db, [found.value.id])).get(current.id);
  const enrolment = current && (await readHowEnrolled(db, [current.id])).get(current.id);

  return ok({
    enrolledAt: current?.enrolledAt.toISOString() ?? null,
    enrolment: enrolment ?? null,
    handedByName: current?.handedByName ?? null,
    driftSeconds: drift ? drift.steps * STEP_SECONDS : null,
    driftMeasuredAt: drift?.measuredAt.toISOString() ?? null,
  });
}
