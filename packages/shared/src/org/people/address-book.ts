import { randomUUID } from 'node:crypto';
import { sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { users } from '../../base/db/schema/people.ts';
import { anyOf, insertAll, writeTogether } from '../../base/db/sets.ts';
import { isPresent, unique } from '../../base/kernel/lists.ts';

type NewPerson = typeof users.$inferInsert & { id: string };

/**
 * Turns the addresses in a request or a file into people. An address that nobody has becomes a
 * person with no account, who keeps that id when they get one. Hold `lockDirectory` meanwhile.
 */
export interface AddressBook {
  /** `email` is tidy, and was among those looked up. `name` is what the list calls them. */
  idOf(email: string, name?: string | null): string;
  /** Stores the new people among these. The others were named only by rows that were refused. */
  keep(ids: (string | null | undefined)[]): Promise<{ renamedIds: string[] }>;
}

export async function openAddressBook(
  db: Db,
  emails: (string | null | undefined)[],
  now: Date,
): Promise<AddressBook> {
  const wanted = unique(emails.filter(isPresent));
  const stored = wanted.length
    ? await db
        .select({
          id: users.id,
          email: users.email,
          name: users.name,
          hasAccount: users.hasAccount,
        })
        .from(users)
        .where(anyOf(users.email, wanted))
    : [];

  const known = new Map(stored.map((person) => [person.email, person]));
  const unsaved = new Map<string, NewPerson>();

  function idOf(email: string, name?: string | null): string {
    const before = known.get(email);
    const gainsName = before && !before.hasAccount && before.name === email && Boolean(name);
    if (before && !gainsName) return before.id;

    const person = {
      id: before?.id ?? randomUUID(),
      email,
      name: name?.trim() || email,
      hasAccount: false,
      role: 'rep' as const,
      active: false,
      createdAt: now,
      updatedAt: now,
    };

    known.set(email, person);
    unsaved.set(person.id, person);

    return person.id;
  }

  async function keep(ids: (string | null | undefined)[]): Promise<{ renamedIds: string[] }> {
    const rows = unique(ids).flatMap((id) => unsaved.get(id ?? '') ?? []);

    await writeTogether(db, [
      insertAll(users, rows, sql`on conflict (id) do update set name = excluded.name`),
    ]);

    const storedIds = new Set(stored.map(({ id }) => id));

    return { renamedIds: rows.map(({ id }) => id).filter((id) => storedIds.has(id)) };
  }

  return { idOf, keep };
}
