import { and, eq, gte, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage, type Window } from '../../base/db/pages.ts';
import { VISIT, visitOwners, type VisitRow, visits } from '../../base/db/schema/visits.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import type { Page } from '../../contracts/pages.ts';
import { Visit, VisitQuery } from '../../contracts/visits.ts';
import { may } from '../../org/access/permissions.ts';
import { mayRead, readIsAtStoreOf } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { findFollowUps } from '../follow-ups/read.ts';
import { capturedBetween, visitFilters } from './filters.ts';
import { presentVisit, readView } from './present.ts';

export async function presentVisits(db: Db, reader: Actor, rows: VisitRow[]): Promise<Visit[]> {
  const view = await readView(db, reader, rows);
  const followUps = await findFollowUps(db, rows);

  return rows.map((row) => presentVisit(view, row, followUps.get(row.id)));
}

export async function readVisit(db: Db, reader: Actor, id: string): Promise<Result<Visit>> {
  const rows = await db
    .select(VISIT)
    .from(visits)
    .where(and(eq(visits.id, id), mayRead(reader, visits)));

  const [visit] = await presentVisits(db, reader, rows);

  return visit ? ok(visit) : refuse(notFound('visit'));
}

function newestFirst(one: VisitRow, other: VisitRow): number {
  return other.capturedAt.getTime() - one.capturedAt.getTime() || (other.id > one.id ? 1 : -1);
}

/** Newest first. */
export function listVisits(db: Db, reader: Actor, query: VisitQuery): Promise<Result<Page<Visit>>> {
  const filters = visitFilters(reader, query);

  const fetchWhere = (
    matches: SQL | undefined,
    { after, orderBy, limit }: Window,
  ): Promise<VisitRow[]> =>
    db
      .select(VISIT)
      .from(visits)
      .where(and(matches, filters, after))
      .orderBy(...orderBy)
      .limit(limit);

  async function fetchOwned({ after, orderBy, limit }: Window): Promise<VisitRow[]> {
    const isOwned = eq(visitOwners.ownerId, reader.id);

    const rows = await db
      .select({ visit: VISIT })
      .from(visitOwners)
      .innerJoin(visits, eq(visits.id, visitOwners.visitId))
      .where(and(isOwned, capturedBetween(visitOwners.capturedAt, query), filters, after))
      .orderBy(...orderBy)
      .limit(limit);

    return rows.map(({ visit }) => visit);
  }

  /** `mayRead` taken apart, since an index gives each part in order and none gives all three. */
  async function fetchOverseen(window: Window, ownedWindow: Window): Promise<VisitRow[]> {
    const [own, owned, isAtStore] = await Promise.all([
      fetchWhere(eq(visits.repId, reader.id), window),
      fetchOwned(ownedWindow),
      readIsAtStoreOf(db, reader, visits),
    ]);

    // Nothing older than a full page of those can be on this page.
    const oldest = owned[window.limit - 1]?.capturedAt;
    const atStores = await fetchWhere(
      and(isAtStore, oldest && gte(visits.capturedAt, oldest)),
      window,
    );

    const rows = indexBy([...own, ...owned, ...atStores], ({ id }) => id);

    return [...rows.values()].sort(newestFirst).slice(0, window.limit);
  }

  // Pending visits have a small index of their own, so the queue never walks anyone's history.
  const walksHistory = may(reader, 'overseeOthers') && query.review !== 'pending';

  return readPage(query, {
    by: [visits.capturedAt, visits.id],
    order: 'desc',
    keyOf: (visit: Visit) => [visit.capturedAt, visit.id],
    present: (visit) => visit,

    async fetch(window, over) {
      const rows = walksHistory
        ? await fetchOverseen(window, over([visitOwners.capturedAt, visitOwners.visitId]))
        : await fetchWhere(mayRead(reader, visits), window);

      return presentVisits(db, reader, rows);
    },
  });
}
