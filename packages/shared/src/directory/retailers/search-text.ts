import { and, or, type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { Type } from 'typebox';
import type { Db } from '../../base/db/database.ts';
import { queryRows } from '../../base/db/rows.ts';
import { phoneBackwards, retailers, retailerWords } from '../../base/db/schema/retailers.ts';
import { phoneForms } from '../../base/kernel/phone-key.ts';
import { type CountryCode, parsePhone } from '../../base/kernel/phone.ts';
import { toAsciiDigits } from '../../contracts/digits.ts';
import { hasCode } from './find.ts';
import { nameKeyOf, queryWords, spellingsOf } from './search-keys.ts';

const MAX_QUERY_WORDS = 8;
const MIN_PHONE_DIGITS = 6;

/** Counting stops here, so that it costs the same in any size of directory. */
const COMMON_WORD_COUNT = 1000;

const WordCount = Type.Object({ start: Type.String(), count: Type.Integer() });

/** What one typed word may be the start of: itself, or its corrected spellings. */
export type Term = string[];

/** The ways in which `q` can name a retailer. */
export interface TextSearch {
  /** By its code or its phone. Never null, so it can be negated. */
  exactly: SQL;
  byNameStart: SQL;
  terms: Term[];
}

/** A range, which an index serves whether or not the start is a constant. */
export function startsWith(text: SQLWrapper, start: SQLWrapper | string): SQL {
  return sql`(${text} >= ${start} and ${text} < ${start} || chr(1114111))`;
}

/** Digits typed without a country code are the end of the stored number, less a trunk zero. */
function hasPhone(typed: string, country?: CountryCode): SQL | undefined {
  const text = toAsciiDigits(typed.normalize('NFKC'));
  const digits = text.replace(/\D/g, '').replace(/^0+/, '');
  if (digits.length < MIN_PHONE_DIGITS || /\p{L}/u.test(text)) return undefined;

  const backwards = phoneBackwards(retailers.phone);
  const phone = parsePhone(text, country);
  const endings = [digits, ...(phone ? phoneForms(phone) : [])];

  return and(
    sql`${retailers.phone} notnull`,
    or(...endings.map((ending) => startsWith(backwards, ending.split('').toReversed().join('')))),
  );
}

export function readText(q: string, country?: CountryCode): TextSearch {
  return {
    exactly: or(hasCode(q), hasPhone(q, country)) ?? sql`false`,
    byNameStart: startsWith(retailers.nameKey, nameKeyOf(q)),
    terms: queryWords(q)
      .slice(0, MAX_QUERY_WORDS)
      .map((word) => [word]),
  };
}

/** Folded words hold only letters and digits, so they need no escaping in a pattern. */
export function hasTerms(nameWords: SQLWrapper, terms: Term[]): SQL {
  const patterns = terms.map((term) => term.map((start) => `% ${start}%`));

  return (
    and(...patterns.map((list) => sql`${nameWords} like any(${sql.param(list)})`)) ?? sql`false`
  );
}

/** Those of `starts` that begin a word of some name, each with a count of such words up to `cap`. */
async function countWords(db: Db, starts: string[], cap: number): Promise<Map<string, number>> {
  const rows = await queryRows(
    db,
    WordCount,
    sql`
    select start, count(*)::int
    from unnest(${sql.param(starts)}::text[]) start, lateral (
      select from ${retailerWords} where ${startsWith(retailerWords.word, sql`start`)}
      order by ${retailerWords.word} limit ${cap}
    ) found
    group by start`,
  );

  return new Map(rows.map(({ start, count }) => [start, count]));
}

/** The index of the term that fewest names have: the search walks that one and tests the rest. */
export async function rarestTerm(db: Db, terms: Term[]): Promise<number> {
  if (terms.length < 2) return 0;

  const counts = await countWords(db, terms.flat(), COMMON_WORD_COUNT);

  // Of two common words, the longer is likelier to be the rarer.
  const costs = terms.map(
    (term) =>
      term.reduce((sum, start) => sum + (counts.get(start) ?? 0), 0) + 1 / (term[0]?.length ?? 1),
  );

  return costs.indexOf(Math.min(...costs));
}

/** Corrects the words that no name has, or every word when each exists but not with the others. */
export async function forgiveTypos(db: Db, terms: Term[]): Promise<Term[]> {
  const known = await countWords(db, terms.flat(), 1);
  const spellings = terms.map(([word = '']) =>
    known.has(word) && known.size < terms.length ? [word] : spellingsOf(word),
  );
  const found = await countWords(db, spellings.flat(), 1);

  return spellings.map((all) => {
    const starts = all.filter((start) => found.has(start));

    // No start may cover another, or a name would be listed under both.
    return starts.filter(
      (start) => !starts.some((other) => other !== start && start.startsWith(other)),
    );
  });
}
