import { and, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { retailers, retailerWords } from '../../base/db/schema/retailers.ts';
import { hasTerms, rarestTerm, startsWith, type Term } from './search-text.ts';

/** A retailer's place in its stage. Each stage orders by some of these, and last by id. */
export const StageKey = Type.Object({
  id: Type.String({ pattern: '^[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}$' }),
  name: Type.Optional(Type.String()),
  word: Type.Optional(Type.String()),
  term: Type.Optional(Type.Integer({ minimum: 0 })),
  chord: Type.Optional(Type.Number()),
});
export type StageKey = Static<typeof StageKey>;

/** One run of results, read from an index in order, so a page does not slow as the list grows. */
export type Stage = (after: StageKey | undefined, limit: number) => Promise<StageKey[]>;

type Where = SQL | undefined;

function beyond(columns: SQLWrapper[], values: unknown[] | undefined): Where {
  return values && sql`${columns} > ${values}`;
}

/** Oldest first. With `areFew`, Postgres finds the rows and sorts them, and never walks the ids. */
export function byId(db: Db, where: Where, areFew = false): Stage {
  const order = sql`${retailers.id}${sql.raw(areFew ? '::text' : '')}`;

  return (after, limit) =>
    db
      .select({ id: retailers.id })
      .from(retailers)
      .where(and(where, beyond([order], after && [after.id])))
      .orderBy(order)
      .limit(limit);
}

export function byName(db: Db, where: Where): Stage {
  const { id, nameKey: name } = retailers;

  return (after, limit) =>
    db
      .select({ id, name })
      .from(retailers)
      .where(and(where, beyond([name, id], after && [after.name ?? '', after.id])))
      .orderBy(name, id)
      .limit(limit);
}

/** Names that have every term, in any order. */
export function byWords(db: Db, where: Where, terms: Term[]): Stage {
  const { word, nameWords, retailerId } = retailerWords;

  return async (after, limit) => {
    const term = after?.term ?? (await rarestTerm(db, terms));
    const starts = terms[term] ?? [];
    if (starts.length === 0) return [];

    const fits = and(
      startsWith(word, sql`start`),
      beyond(
        [word, nameWords, retailerId],
        after && [after.word ?? '', after.name ?? '', after.id],
      ),
      hasTerms(nameWords, terms),
    );

    // A name with two words that fit is listed under the first.
    const isFirstFit = sql`${word} = substring(${nameWords} from ${` ((?:${starts.join('|')})[^ ]*)`})`;

    // A subquery and not a join, which stale statistics can turn into a scan for every word.
    const isWanted = sql`(select ${and(isFirstFit, where)} from ${retailers} where id = ${retailerId})`;

    const rows = await queryRows(
      db,
      StageKey,
      sql`
      select hit.* from unnest(${sql.param(starts)}::text[]) start, lateral (
        select ${word}, ${nameWords} as name, ${retailerId} as id from ${retailerWords}
        where ${fits} and ${isWanted} order by word, name, id limit ${limit}
      ) hit
      order by word, name, id limit ${limit}`,
    );

    return rows.map((key) => ({ ...key, term }));
  };
}
