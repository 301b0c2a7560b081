import { and, desc, eq, isNull, lte, ne, or, sql } from 'drizzle-orm';
import { readPage } from '../../base/db/pages.ts';
import { users } from '../../base/db/schema/people.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, DAY_MS } from '../../base/kernel/clock.ts';
import type { Result } from '../../base/kernel/result.ts';
import type { Page } from '../../contracts/pages.ts';
import type { UnvisitedQuery, UnvisitedStore } from '../../contracts/reports.ts';
import { inArea } from '../../directory/retailers/areas.ts';
import { isStoreOf } from '../../org/access/stores.ts';
import type { Actor } from '../../org/people/actor.ts';
import { STORE_COLUMNS } from './stores.ts';

const DEFAULT_DAYS = 30;

/** By name. Anyone's visit counts, unless it was rejected in review. */
export async function reportUnvisitedStores(
  { db, clock }: Deps,
  reader: Actor,
  query: UnvisitedQuery,
): Promise<Result<Page<UnvisitedStore>>> {
  const now = clock.now();
  const since = addMs(now, -(query.days ?? DEFAULT_DAYS) * DAY_MS);

  const lastVisit = db
    .select({ at: visits.capturedAt })
    .from(visits)
    .where(and(eq(visits.retailerId, retailers.id), ne(visits.reviewStatus, 'rejected')))
    .orderBy(desc(visits.capturedAt))
    .limit(1)
    .as('last_visit');

  const { nameKey } = retailers;
  const matches = and(
    isNull(retailers.deletedAt),
    isStoreOf(reader),
    inArea(retailers, query),
    or(isNull(lastVisit.at), lte(lastVisit.at, since)),
  );

  return readPage(query, {
    by: [nameKey, retailers.id],
    order: 'asc',

    fetch: ({ after, orderBy, limit }) =>
      db
        .select({
          store: STORE_COLUMNS,
          rep: { repEmail: users.email, repName: users.name },
          listedName: retailers.repName,
          nameKey,
          visitedAt: lastVisit.at,
        })
        .from(retailers)
        .leftJoin(users, eq(users.id, retailers.repId))
        .leftJoinLateral(lastVisit, sql`true`)
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit),

    keyOf: (row) => [row.nameKey, row.store.retailerId],

    present: ({ store, rep, listedName, visitedAt }) => ({
      ...store,
      ...(rep ?? { repEmail: null, repName: listedName }),
      lastVisitedAt: visitedAt?.toISOString() ?? null,
      daysSinceVisit: visitedAt && Math.floor((now.getTime() - visitedAt.getTime()) / DAY_MS),
    }),
  });
}
