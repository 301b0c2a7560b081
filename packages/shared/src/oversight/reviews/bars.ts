import type { Db } from '../../base/db/database.ts';
import type { SubmissionRow } from '../../base/db/schema/visits.ts';
import { isPresent } from '../../base/kernel/lists.ts';
import { type Refusal, refusalFor } from '../../base/kernel/result.ts';
import { readReviewBars } from '../../org/access/reviews.ts';
import type { Actor } from '../../org/people/actor.ts';

/** Why the actor may not decide all of these, if they may not. */
export async function refusalToDecide(
  db: Db,
  actor: Actor,
  rows: SubmissionRow[],
  ifOwn: 'forbidden.own_visit' | 'forbidden.own_attempt',
): Promise<Refusal | null> {
  const bar = rows.map(await readReviewBars(db, actor, rows)).find(isPresent);

  return bar ? refusalFor(bar === 'own' ? ifOwn : 'forbidden.superior') : null;
}
