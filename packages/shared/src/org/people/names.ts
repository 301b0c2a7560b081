import { type SQL, sql, type SQLWrapper } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import { anyOf } from '../../base/db/sets.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import { isPresent, unique } from '../../base/kernel/lists.ts';
import { Person } from '../../contracts/people.ts';

/** Today's names and addresses of the people whom some records name. */
export class Names {
  readonly #byId: Map<string, Person>;

  constructor(people: Person[]) {
    this.#byId = new Map(people.map(({ id, name, email }) => [id, { id, name, email }]));
  }

  of(id: string): Person {
    const person = this.#byId.get(id);
    if (!person) throw new Error(`The name of ${id} was not read.`);

    return person;
  }

  ofAny(id: string | null): Person | null {
    return id === null ? null : this.of(id);
  }

  /** A record's owners, as every answer gives them. */
  ofOwners(ids: string[]): { owners: string[]; ownerNames: string[] } {
    const owners = ids.map((id) => this.of(id));

    return { owners: owners.map(({ email }) => email), ownerNames: owners.map(({ name }) => name) };
  }
}

export async function readPeople(db: Db, ids: (string | null)[]): Promise<Person[]> {
  const wanted = unique(ids.filter(isPresent));
  const { id, name, email } = users;

  return wanted.length ? db.select({ id, name, email }).from(users).where(anyOf(id, wanted)) : [];
}

export async function readNames(db: Db, ids: (string | null)[]): Promise<Names> {
  return new Names(await readPeople(db, ids));
}

/** For a filter that names someone by their address: `column` holds that person's id. */
export function isPersonAt(column: SQLWrapper, email: string | undefined): SQL | undefined {
  if (!email?.trim()) return undefined;

  return sql`${column} = (select id from ${users} where email = ${tidyEmail(email)})`;
}
