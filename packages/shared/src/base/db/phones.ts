import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import { phoneForms, type PhoneRule, phoneRules } from '../kernel/phone-key.ts';

/** A `when` that turns a short form into the long one. */
function lengthen(phone: SQLWrapper, { head, headLength, extra, tail }: PhoneRule): SQL {
  return sql`when ${phone} ~ ${sql.raw(`'^${head}${tail}$'`)}
    then overlay(${phone} placing ${sql.raw(`'${extra}' from ${headLength + 1} for 0`)})`;
}

/** A `when` that turns a long form into the short one. */
function shorten(phone: SQLWrapper, { head, headLength, extra, tail }: PhoneRule): SQL {
  return sql`when ${phone} ~ ${sql.raw(`'^${head}${extra}${tail}$'`)}
    then overlay(${phone} placing ${sql.raw(`'' from ${headLength + 1} for ${extra.length}`)})`;
}

function rewritten(phone: SQLWrapper, cases: SQL[]): SQL<string> {
  return sql<string>`(case ${sql.join(cases, sql` `)} else ${phone} end)`;
}

/** `phoneKey` in SQL, to group or count by. No index serves it: filter with `isPhone`. */
export function phoneKeyOf(phone: SQLWrapper): SQL<string> {
  return rewritten(
    phone,
    phoneRules.map((rule) => (rule.current === 'short' ? shorten : lengthen)(phone, rule)),
  );
}

/** The other way to write this phone, or the same one where there is no other. */
export function otherFormOf(phone: SQLWrapper): SQL<string> {
  return rewritten(
    phone,
    phoneRules.flatMap((rule) => [lengthen(phone, rule), shorten(phone, rule)]),
  );
}

/** The column holds this phone, in any of its forms. An index on the column serves it. */
export function isPhone(column: SQLWrapper, phone: string | SQLWrapper): SQL {
  if (typeof phone === 'string') return isAnyPhone(column, [phone]);

  return sql`${column} = any(array[${phone}, ${otherFormOf(phone)}])`;
}

/** The column holds one of these phones, in any of its forms. */
export function isAnyPhone(column: SQLWrapper, phones: readonly string[]): SQL {
  return sql`${column} = any(${sql.param(phones.flatMap(phoneForms))}::text[])`;
}
