import { codeKey } from '../../base/db/columns.ts';
import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import { anyOf } from '../../base/db/sets.ts';
import { indexBy, unique } from '../../base/kernel/lists.ts';
import { STORE_POSTS } from '../../contracts/retailer-fields.ts';
import { excerpt } from './cells.ts';
import type { RetailerDraft } from './retailer-row.ts';
import { employeeCodeKey } from './user-matches.ts';

/** Where a row names its rep or manager by employee code alone, puts that person's address in. */
export async function fillPostsByCode(db: Db, drafts: RetailerDraft[]): Promise<void> {
  const named = drafts.flatMap(({ row, details }) =>
    STORE_POSTS.flatMap((post) => {
      const code = details[`${post}Email`] ? null : row.value(`${post}Code`);

      return code ? { row, details, post, code } : [];
    }),
  );
  if (named.length === 0) return;

  const people = await db
    .select({ code: users.code, email: users.email })
    .from(users)
    .where(anyOf(codeKey(users.code), unique(named.map(({ code }) => employeeCodeKey(code)))));
  const byCode = indexBy(people, ({ code }) => employeeCodeKey(code ?? ''));

  for (const { row, details, post, code } of named) {
    const person = byCode.get(employeeCodeKey(code));

    details[`${post}Email`] = person?.email;
    if (!person) row.warn(`${post}Code`, `${post}_unknown`, { text: excerpt(code) });
  }
}
