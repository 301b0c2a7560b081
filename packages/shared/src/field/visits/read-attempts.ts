import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { type AttemptRow, attempts } from '../../base/db/schema/visits.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import type { Page } from '../../contracts/pages.ts';
import { Attempt, AttemptQuery } from '../../contracts/visits.ts';
import { mayRead } from '../../org/access/visits.ts';
import type { Actor } from '../../org/people/actor.ts';
import { attemptFilters } from './filters.ts';
import { presentAttempt, readView } from './present.ts';

async function presentAttempts(db: Db, reader: Actor, rows: AttemptRow[]): Promise<Attempt[]> {
  const view = await readView(db, reader, rows);

  return rows.map((row) => presentAttempt(view, row));
}

export async function readAttempt(db: Db, reader: Actor, id: string): Promise<Result<Attempt>> {
  const rows = await db
    .select()
    .from(attempts)
    .where(and(eq(attempts.id, id), mayRead(reader, attempts)));

  const [attempt] = await presentAttempts(db, reader, rows);

  return attempt ? ok(attempt) : refuse(notFound('attempt'));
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
    keyOf: (attempt: Attempt) => [attempt.capturedAt, attempt.id],
    present: (attempt) => attempt,

    async fetch({ after, orderBy, limit }) {
      const rows = await db
        .select()
        .from(attempts)
        .where(and(mayRead(reader, attempts), attemptFilters(query), after))
        .orderBy(...orderBy)
        .limit(limit);

      return presentAttempts(db, reader, rows);
    },
  });
}
