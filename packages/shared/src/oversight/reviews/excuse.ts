import { and, eq, isNull } from 'drizzle-orm';
import { attempts } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { notFound, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { ExcuseBody } from '../../contracts/reviews.ts';
import type { Attempt } from '../../contracts/visits.ts';
import { readAttempt } from '../../field/visits/read-attempts.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { appendLater } from '../../proof/evidence/log.ts';
import { refusalToDecide } from './bars.ts';
import { excuseEntry } from './entries.ts';
import { tellOfExcuse } from './notices.ts';

/** The first excuse stands. The attempt stays no visit. */
export function excuseAttempt(
  deps: Deps,
  owner: Actor,
  id: string,
  { note }: ExcuseBody,
): Promise<Result<Attempt>> {
  return inTransaction(deps, async (unit) => {
    const { db } = unit;
    const [attempt] = await db
      .select()
      .from(attempts)
      .where(and(eq(attempts.id, id), mayRead(owner, attempts)));

    if (!attempt) return refuse(notFound('attempt'));

    const refusal = await refusalToDecide(db, owner, [attempt], 'forbidden.own_attempt');
    if (refusal) return refuse(refusal);

    const now = deps.clock.now();
    const [excused] = await db
      .update(attempts)
      .set({ excusedBy: owner.id, excusedAt: now, excuseNote: note.trim() })
      .where(and(eq(attempts.id, id), isNull(attempts.excusedAt)))
      .returning();

    if (excused) {
      await tellOfExcuse(unit, excused, now);
      await appendLater(unit, excuseEntry(excused, owner));
    }

    return readAttempt(db, owner, id);
  });
}
