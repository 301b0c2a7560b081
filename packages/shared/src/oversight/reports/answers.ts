import { and, count, desc, eq, ne, sql } from 'drizzle-orm';
import { Type } from 'typebox';
import { typed } from '../../base/db/rows.ts';
import { areas } from '../../base/db/schema/areas.ts';
import { storeVersions, visits } from '../../base/db/schema/visits.ts';
import type { Deps } from '../../base/deps.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { readSettings } from '../../base/settings/settings.ts';
import { labelIn } from '../../contracts/answers.ts';
import { Question } from '../../contracts/forms.ts';
import { Nullable } from '../../contracts/primitives.ts';
import { AnswerReport, FlagReportQuery, MAX_REPORT_ROWS } from '../../contracts/reports.ts';
import { newestOfEachKey, readAllQuestions } from '../../field/forms/forms.ts';
import { submissionFilters } from '../../field/visits/filters.ts';
import type { Actor } from '../../org/people/actor.ts';
import { groupsOf } from './activity-groups.ts';
import { readIsVisitOf, submissionColumns } from './activity-sources.ts';
import { labelGroupsIfAsked } from './labels.ts';
import { periodOf } from './period.ts';

const COUNTED_TYPES: Question['type'][] = ['number', 'yes_no', 'choice', 'choices'];

const Key = Type.String();
const Chosen = Nullable(Type.String());
const Sum = Nullable(Type.Number());

const GIVEN = sql`(${visits.answers} -> question.key)`;

/** Each of several choices by itself. Other answers are not unpacked, which would take far longer. */
const CHOICES = sql`(select jsonb_array_elements(${GIVEN}) as value where question.is_list) choice`;
const ANSWER = sql`coalesce(choice.value, ${GIVEN})`;

/** Sums the numbers and counts the choices of every version of the form. A rejected visit has no say. */
export async function reportAnswers(
  deps: Deps,
  reader: Actor,
  query: FlagReportQuery,
): Promise<Result<AnswerReport>> {
  const { db } = deps;
  const period = await periodOf(deps, reader, query);
  if (!period.ok) return period;

  const scope = { ...query, ...period.value };
  const { language } = await readSettings(db);
  const questions = (await readAllQuestions(db)).filter(({ type }) => COUNTED_TYPES.includes(type));
  const { group, keys } = groupsOf(scope, submissionColumns(visits));

  // One key may have been a text in one version and a choice in another.
  const asked = questions.map(({ version, key, type }) => ({
    version,
    key,
    is_list: type === 'choices',
  }));

  const isNumber = sql`jsonb_typeof(${ANSWER}) = 'number'`;
  const option = sql`case when not ${isNumber} then ${ANSWER} #>> '{}' end`;

  const counted = await db
    .select({
      group,
      key: typed(Key, sql`question.key`),
      option: typed(Chosen, option),
      answers: count(),
      sum: typed(Sum, sql`sum(case when ${isNumber} then ${ANSWER}::numeric end)::float8`),
    })
    .from(visits)
    .innerJoin(
      sql`json_to_recordset(${JSON.stringify(asked)}) as question (version int, key text, is_list boolean)`,
      sql`question.version = ${visits.formVersion}`,
    )
    .leftJoinLateral(CHOICES, sql`true`)
    .leftJoin(areas, eq(areas.id, visits.areaId))
    .leftJoin(storeVersions, eq(storeVersions.id, visits.storeVersionId))
    .where(
      and(
        await readIsVisitOf(db, reader, scope),
        submissionFilters(visits, scope),
        ne(visits.reviewStatus, 'rejected'),
        sql`jsonb_typeof(${ANSWER}) <> 'array'`,
      ),
    )
    .groupBy(...keys, sql`question.key`, option)
    .orderBy(desc(count()), option)
    .limit(MAX_REPORT_ROWS + 1);

  if (counted.length > MAX_REPORT_ROWS)
    return refuse(refusalFor('report_too_large', { maxRows: MAX_REPORT_ROWS }));

  const newest = newestOfEachKey(questions);

  const data = (await labelGroupsIfAsked(db, scope, counted)).flatMap(({ label, shares }) =>
    newest.flatMap((question) =>
      shares
        .filter(({ key }) => key === question.key)
        .map((share) => ({
          ...share,
          ...label,
          label: labelIn(question.label, language),
          mean: share.sum === null ? null : share.sum / share.answers,
        })),
    ),
  );

  return ok({ ...period.value, data });
}
