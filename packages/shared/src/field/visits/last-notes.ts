import { and, desc, eq, ne } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import { visits } from '../../base/db/schema/visits.ts';
import { ok, type Result } from '../../base/kernel/result.ts';
import { LastNotes } from '../../contracts/forms.ts';
import { forEachVisitText } from '../../contracts/visit-fields.ts';
import { findRetailer } from '../../directory/retailers/find.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';

/** What was written at a store's last visit. Its own rep reads that whoever made it. */
export async function readLastNotes(
  db: Db,
  reader: Actor,
  ref: string,
): Promise<Result<LastNotes>> {
  const store = await findRetailer(db, ref);
  if (!store.ok) return store;

  const [last] = await db
    .select({
      capturedAt: visits.capturedAt,
      repName: users.name,
      ...forEachVisitText((name) => visits[name]),
    })
    .from(visits)
    .innerJoin(users, eq(users.id, visits.repId))
    .where(
      and(
        eq(visits.retailerId, store.value.id),
        ne(visits.reviewStatus, 'rejected'),
        store.value.repId === reader.id ? undefined : mayRead(reader, visits),
      ),
    )
    .orderBy(desc(visits.capturedAt))
    .limit(1);

  return ok({ last: last ? { ...last, capturedAt: last.capturedAt.toISOString() } : null });
}
