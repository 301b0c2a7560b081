import { and, eq, getTableColumns, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { type Static, Type } from 'typebox';
import type { Point } from '../contracts/geofence.ts';
import type { Db } from '../db/database.ts';
import { earthPoint, type RetailerRow, retailers, retailerWords } from '../db/schema/retailers.ts';
import { hasTerms, rarestTerm, startsWith, type Term } from './search-text.ts';

/** A row's place in its stage. Each stage orders by some of these, and last by id. */
export const StageKey = Type.Object({
  id: Type.String({ pattern: '^[\\da-f]{8}(-[\\da-f]{4}){3}-[\\da-f]{12}$' }),
  name: Type.Optional(Type.String()),
  word: Type.Optional(Type.String()),
  term: Type.Optional(Type.Integer({ minimum: 0 })),
  chord: Type.Optional(Type.Number()),
});
export type StageKey = Static<typeof StageKey>;

export interface Hit {
  row: RetailerRow;
  key: StageKey;
}

/** One run of results, read from an index in order: a page costs the same in any size of directory. */
export type Stage = (after: StageKey | undefined, limit: number) => Promise<Hit[]>;

type Where = SQL | undefined;

function beyond(columns: SQLWrapper[], values: unknown[] | undefined): Where {
  return values && sql`${columns} > ${values}`;
}

/** Oldest first. With `areFew`, Postgres finds the rows and sorts them, and never walks the ids. */
export function byId(db: Db, where: Where, areFew = false): Stage {
  const id = areFew ? sql`${retailers.id}::text` : retailers.id;

  return async (after, limit) => {
    const rows = await db
      .select()
      .from(retailers)
      .where(and(where, beyond([id], after && [after.id])))
      .orderBy(id)
      .limit(limit);

    return rows.map((row) => ({ row, key: { id: row.id } }));
  };
}

export function byName(db: Db, where: Where): Stage {
  const order = [retailers.nameKey, retailers.id];

  return async (after, limit) => {
    const rows = await db
      .select()
      .from(retailers)
      .where(and(where, beyond(order, after && [after.name ?? '', after.id])))
      .orderBy(...order)
      .limit(limit);

    return rows.map((row) => ({ row, key: { id: row.id, name: row.nameKey } }));
  };
}

/** Nearest first, by the straight line through the Earth: that knows no pole and no date line. */
export function byDistance(db: Db, where: Where, from: Point): Stage {
  const origin = earthPoint(sql`${from.latitude}::float8`, sql`${from.longitude}::float8`);
  const chord = sql<number>`(${earthPoint(retailers.latitude, retailers.longitude)} <-> ${origin})`;

  return async (after, limit) => {
    const isLater = beyond([chord, retailers.id], after && [after.chord ?? 0, after.id]);

    // The index orders by distance alone, so ties are all fetched and then put in order.
    const nearest = sql`(
      select ${retailers.id} as nearest_id, ${chord} as chord from ${retailers}
      where ${and(where, isLater)} order by chord fetch first (${limit}::int) rows with ties
    ) nearest`;

    const found = await db
      .select({ ...getTableColumns(retailers), chord: sql<number>`chord` })
      .from(retailers)
      .innerJoin(nearest, eq(retailers.id, sql`nearest_id`))
      .orderBy(sql`chord`, retailers.id)
      .limit(limit);

    return found.map(({ chord, ...row }) => ({ row, key: { id: row.id, chord } }));
  };
}

/** Names that have every term, in any order. */
export function byWords(db: Db, where: Where, terms: Term[]): Stage {
  const { word, nameWords, retailerId } = retailerWords;
  const order = [word, nameWords, retailerId];

  return async (after, limit) => {
    const term = after?.term ?? (await rarestTerm(db, terms));
    const starts = terms[term] ?? [];
    if (starts.length === 0) return [];

    const conditions = and(
      startsWith(word, sql`start`),
      beyond(order, after && [after.word ?? '', after.name ?? '', after.id]),
      hasTerms(nameWords, terms),
      // A name with two words that fit is listed under the first.
      sql`${word} = substring(${nameWords} from ${` ((?:${starts.join('|')})[^ ]*)`})`,
      where,
    );

    const listed = sql`(
      select hit.* from unnest(${sql.param(starts)}::text[]) start, lateral (
        select ${word}, ${retailerId} from ${retailerWords}
        join ${retailers} on ${retailers.id} = ${retailerId}
        where ${conditions} order by ${sql.join(order, sql`, `)} limit ${limit}
      ) hit
    ) listed`;

    const found = await db
      .select({ ...getTableColumns(retailers), word: sql<string>`listed.word` })
      .from(retailers)
      .innerJoin(listed, eq(retailers.id, sql`listed.retailer_id`))
      .orderBy(sql`listed.word`, retailers.nameWords, retailers.id)
      .limit(limit);

    return found.map(({ word, ...row }) => ({
      row,
      key: { id: row.id, name: row.nameWords, word, term },
    }));
  };
}
