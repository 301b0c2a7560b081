import { and } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { readPage } from '../../base/db/pages.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import type { Result } from '../../base/kernel/result.ts';
import type { Page } from '../../contracts/pages.ts';
import { Colleague, ColleagueQuery } from '../../contracts/people.ts';
import { mayFindPerson } from '../../org/access/people.ts';
import type { Actor } from '../../org/people/actor.ts';
import { canTakeWork, matchesSearch } from '../../org/people/users.ts';

/** By name. It holds no phone and no place in the organisation, so managers may read it. */
export function listColleagues(
  db: Db,
  reader: Actor,
  query: ColleagueQuery,
): Promise<Result<Page<Colleague>>> {
  return readPage(query, {
    by: [users.name, users.id],
    order: 'asc',
    keyOf: (row: UserRow) => [row.name, row.id],

    present: ({ id, name, email, code, role, hasAccount, active }) => ({
      id,
      name,
      email,
      code,
      role: hasAccount ? role : null,
      active: canTakeWork({ hasAccount, active }),
    }),

    fetch: ({ after, orderBy, limit }) =>
      db
        .select()
        .from(users)
        .where(and(mayFindPerson(reader), matchesSearch(query), after))
        .orderBy(...orderBy)
        .limit(limit),
  });
}
