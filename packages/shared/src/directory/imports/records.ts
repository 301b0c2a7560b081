import { and, eq, gt, lt, sql, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage, type Window } from '../../base/db/pages.ts';
import { importProblems, type ImportRow, imports } from '../../base/db/schema/imports.ts';
import { users } from '../../base/db/schema/people.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, DAY_MS, MINUTE_MS } from '../../base/kernel/clock.ts';
import { CSV_BYTE_ORDER_MARK, csvLines } from '../../base/kernel/csv.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import {
  type StoredProblem,
  wordProblem,
} from '../../contracts/catalogue/import-problems-stored.ts';
import type { ImportProgress } from '../../contracts/imports.ts';
import type { Page, PageQuery } from '../../contracts/pages.ts';
import { Person } from '../../contracts/people.ts';
import type { Outcome, Tally } from './importer.ts';

const KEPT_MS = 30 * DAY_MS;

/** A batch takes under a second, so by then the process that was loading has gone. */
const SILENCE_MS = 2 * MINUTE_MS;

/** False when the id is taken. Problems quote people's cells, so old records go as new ones come. */
export async function startRecord(db: Db, record: typeof imports.$inferInsert): Promise<boolean> {
  await db.delete(imports).where(lt(imports.startedAt, addMs(record.startedAt, -KEPT_MS)));
  const made = await db.insert(imports).values(record).onConflictDoNothing().returning();

  return made.length > 0;
}

export async function recordProgress(
  db: Db,
  importId: string,
  tally: Tally,
  problems: StoredProblem[],
  now: Date,
): Promise<ImportRow | undefined> {
  const additions = Object.entries({ ...tally, problemCount: problems.length }).map(
    ([name, count]) => [name, sql`${imports[name as Outcome]} + ${count}`] as const,
  );

  const [record] = await db
    .update(imports)
    .set({ ...Object.fromEntries(additions), progressedAt: now })
    .where(eq(imports.id, importId))
    .returning();

  if (record && problems.length > 0) {
    const position = record.problemCount - problems.length;
    await db.insert(importProblems).values({ importId, position, problems });
  }

  return record;
}

interface Listed {
  record: ImportRow;
  starter: Pick<Person, 'email' | 'name'>;
}

function findImports(db: Db, where: SQL | undefined, page?: Window): Promise<Listed[]> {
  return db
    .select({ record: imports, starter: { email: users.email, name: users.name } })
    .from(imports)
    .innerJoin(users, eq(users.id, imports.startedBy))
    .where(where)
    .orderBy(...(page?.orderBy ?? []))
    .limit(page?.limit ?? 1);
}

function present(
  { record: { progressedAt, startedAt, ...record }, starter }: Listed,
  now: Date,
): ImportProgress {
  const { created, updated, unchanged, refused, geocoding, rows, dryRun } = record;
  const rowsDone = created + updated + unchanged + refused + geocoding;

  const whileLoading =
    now.getTime() - progressedAt.getTime() > SILENCE_MS ? 'interrupted' : 'loading';
  const onceLoaded = geocoding > 0 && !dryRun ? 'geocoding' : 'done';

  return {
    ...record,
    rowsDone,
    status: rowsDone < rows ? whileLoading : onceLoaded,
    startedBy: starter.email,
    startedByName: starter.name,
    startedAt: startedAt.toISOString(),
  };
}

export async function readImport({ db, clock }: Deps, id: string): Promise<Result<ImportProgress>> {
  const [found] = await findImports(db, eq(imports.id, id));

  return found ? ok(present(found, clock.now())) : refuse(notFound('import'));
}

export function listImports(
  { db, clock }: Deps,
  query: PageQuery,
): Promise<Result<Page<ImportProgress>>> {
  return readPage(query, {
    by: [imports.startedAt, imports.id],
    order: 'desc',
    fetch: (page) => findImports(db, page.after, page),
    keyOf: ({ record }: Listed) => [record.startedAt, record.id],
    present: (found) => present(found, clock.now()),
  });
}

/** Every problem of an import, read a few batches at a time. */
export async function* problemsCsv(db: Db, importId: string): AsyncGenerator<string> {
  yield CSV_BYTE_ORDER_MARK + csvLines([['row', 'column', 'severity', 'code', 'message']]);

  for (let after: number | undefined = -1; after !== undefined;) {
    const batches: (typeof importProblems.$inferSelect)[] = await db
      .select()
      .from(importProblems)
      .where(and(eq(importProblems.importId, importId), gt(importProblems.position, after)))
      .orderBy(importProblems.position)
      .limit(10);

    const problems = batches.flatMap((batch) => batch.problems).map(wordProblem);
    yield csvLines(
      problems.map(({ row, column, severity, code, message }) => [
        row,
        column,
        severity,
        code,
        message,
      ]),
    );

    after = batches.at(-1)?.position;
  }
}
