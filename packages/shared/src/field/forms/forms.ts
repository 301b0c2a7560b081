import { isDeepStrictEqual } from 'node:util';
import { desc, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { forms } from '../../base/db/schema/forms.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { only, unique } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { Question, VisitForm } from '../../contracts/forms.ts';
import { refusalOfQuestions } from './question-rules.ts';

const NO_FORM: VisitForm = { version: 0, questions: [] };

const columns = { version: forms.version, questions: forms.questions };

async function readLatest(db: Db): Promise<VisitForm> {
  const [latest] = await db.select(columns).from(forms).orderBy(desc(forms.version)).limit(1);

  return latest ?? NO_FORM;
}

/** The questions of those versions that exist. Version 0 always does. */
export async function readVersions(db: Db, versions: number[]): Promise<Map<number, Question[]>> {
  const found = versions.some((version) => version > 0)
    ? await db
        .select(columns)
        .from(forms)
        .where(anyOf(forms.version, unique(versions)))
    : [];

  return new Map([NO_FORM, ...found].map(({ version, questions }) => [version, questions]));
}

export async function readForm(db: Db, version?: number): Promise<Result<VisitForm>> {
  if (version === undefined) return ok(await readLatest(db));

  const questions = (await readVersions(db, [version])).get(version);

  return questions ? ok({ version, questions }) : refuse(notFound('form'));
}

/** Every question ever asked, with its version: the newest form first, each in its own order. */
export async function readAllQuestions(db: Db): Promise<(Question & { version: number })[]> {
  const all = await db.select(columns).from(forms).orderBy(desc(forms.version));

  return all.flatMap(({ version, questions }) =>
    questions.map((question) => ({ ...question, version })),
  );
}

/** Of questions in the order of `readAllQuestions`, each key as it was last asked. */
export function newestOfEachKey<Asked extends Question>(questions: Asked[]): Asked[] {
  return [...Map.groupBy(questions, ({ key }) => key).values()].map(only);
}

/** Each key that any version has had. */
export async function readEverAsked(db: Db): Promise<Question[]> {
  return newestOfEachKey(await readAllQuestions(db)).map(
    ({ version: _version, ...question }) => question,
  );
}

/** Makes a new version, unless nothing has changed. */
export async function saveForm(deps: Deps, questions: Question[]): Promise<Result<VisitForm>> {
  const refusal = refusalOfQuestions(questions);
  if (refusal) return refuse(refusal);

  return inTransaction(deps, async ({ db }) => {
    await db.execute(sql`select pg_advisory_xact_lock(hashtext('form'))`);

    const latest = await readLatest(db);
    if (isDeepStrictEqual(latest.questions, questions)) return ok(latest);

    const form = { version: latest.version + 1, questions };
    await db.insert(forms).values({ ...form, createdAt: deps.clock.now() });

    return ok(form);
  });
}
