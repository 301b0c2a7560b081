import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage, type Window } from '../../base/db/pages.ts';
import {
  type AttemptRow,
  attempts,
  visitOwners,
  type VisitRow,
  visits,
} from '../../base/db/schema/visits.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import type { Page } from '../../contracts/pages.ts';
import type { Attempt, AttemptQuery, Visit, VisitQuery } from '../../contracts/visits.ts';
import { mayRead } from '../../org/access/visits.ts';
import { type Actor, readsEverything } from '../../org/people/actor.ts';
import { findFollowUps } from '../follow-ups/read.ts';
import { attemptFilters, capturedBetween, visitFilters } from './filters.ts';
import { presentAttempt, presentVisit } from './present.ts';

async function presentVisits(db: Db, reader: Actor, rows: VisitRow[]): Promise<Visit[]> {
  const followUps = await findFollowUps(db, rows);

  return rows.map((row) => presentVisit(reader, row, followUps.get(row.id)));
}

export async function readVisit(db: Db, reader: Actor, id: string): Promise<Result<Visit>> {
  const rows = await db
    .select()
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
  const filters = visitFilters(query);

  const fetchOwn = ({ after, orderBy, limit }: Window): Promise<VisitRow[]> =>
    db
      .select()
      .from(visits)
      .where(and(readsEverything(reader) ? undefined : eq(visits.repId, reader.id), filters, after))
      .orderBy(...orderBy)
      .limit(limit);

  // Apart from their own, since one index gives each in order and none gives both.
  async function fetchOwned({ after, orderBy, limit }: Window): Promise<VisitRow[]> {
    const isOwned = eq(visitOwners.ownerEmail, reader.email);

    const rows = await db
      .select({ visit: visits })
      .from(visitOwners)
      .innerJoin(visits, eq(visits.id, visitOwners.visitId))
      .where(and(isOwned, capturedBetween(visitOwners.capturedAt, query), filters, after))
      .orderBy(...orderBy)
      .limit(limit);

    return rows.map(({ visit }) => visit);
  }

  return readPage(query, {
    by: [visits.capturedAt, visits.id],
    order: 'desc',
    keyOf: (visit: Visit) => [visit.capturedAt, visit.id],
    present: (visit) => visit,

    async fetch(window, over) {
      const [own, owned] = await Promise.all([
        fetchOwn(window),
        reader.role === 'manager'
          ? fetchOwned(over([visitOwners.capturedAt, visitOwners.visitId]))
          : [],
      ]);

      const rows = [...indexBy([...own, ...owned], ({ id }) => id).values()].sort(newestFirst);

      return presentVisits(db, reader, rows.slice(0, window.limit));
    },
  });
}

export async function readAttempt(db: Db, reader: Actor, id: string): Promise<Result<Attempt>> {
  const [row] = await db
    .select()
    .from(attempts)
    .where(and(eq(attempts.id, id), mayRead(reader, attempts)));

  return row ? ok(presentAttempt(reader, row)) : refuse(notFound('attempt'));
}

/** Newest first. */
export function listAttempts(
  db: Db,
  reader: Actor,
  query: AttemptQuery,
): Promise<Result<Page<Attempt>>> {
  return readPage(query, {
    by: [attempts.capturedAt, attempts.id],
    order: 'desc',
    keyOf: (row: AttemptRow) => [row.capturedAt, row.id],
    present: (row) => presentAttempt(reader, row),

    fetch: ({ after, orderBy, limit }) =>
      db
        .select()
        .from(attempts)
        .where(and(mayRead(reader, attempts), attemptFilters(query), after))
        .orderBy(...orderBy)
        .limit(limit),
  });
}
