import { randomUUID } from 'node:crypto';
import { and, eq } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import { anyOf, insertAll, updateAll, writeTogether } from '../../base/db/sets.ts';
import { unique } from '../../base/kernel/lists.ts';
import { NO_MAIL_DOMAIN } from '../../contracts/addresses.ts';
import { areaIdOf, insertAreas } from '../../org/areas/paths.ts';
import { mergeNamedPerson } from '../../org/people/mentions.ts';
import { republishStoresOf } from '../retailers/save.ts';

/** The optional details of a person, unset: how an account begins, and what erasure leaves. */
export const BLANK_DETAILS = {
  formerEmails: [],
  code: null,
  language: null,
  phone: null,
  timeZone: null,
  managerId: null,
  zone: null,
  region: null,
  areaId: null,
} satisfies Partial<UserRow>;

const NEW_ACCOUNT = {
  ...BLANK_DETAILS,
  active: true,
  hasAccount: true,
  firstSignedInAt: null,
} satisfies Partial<UserRow>;

/** What someone without an email reads as. It names them wherever an email does. */
export function addressInPlaceOfEmail(id: string): string {
  return `person-${id}@${NO_MAIL_DOMAIN}`;
}

/** An account with nothing but what it must have. `named` is the person whom a list had named. */
export function newAccount(
  fields: Pick<UserRow, 'name' | 'role'> & { email?: string | null },
  now: Date,
  named?: Pick<UserRow, 'id'>,
): UserRow {
  const id = named?.id ?? randomUUID();
  const { name, role, email } = fields;

  return {
    ...NEW_ACCOUNT,
    id,
    name,
    role,
    email: email ?? addressInPlaceOfEmail(id),
    createdAt: now,
    updatedAt: now,
  };
}

export interface AccountSave {
  /** Absent for someone whom nothing has named yet. */
  before?: UserRow;
  after: UserRow;
}

function rowOf({ before, after }: AccountSave): UserRow {
  const addresses = unique([...(before?.formerEmails ?? []), before?.email ?? after.email]);

  return {
    ...after,
    areaId: areaIdOf(after),
    formerEmails: addresses.filter((email) => email !== after.email),
  };
}

/**
 * The one way that accounts are written. No other account may hold one of the emails or codes.
 * Someone who takes an address that a list had named gets all that named it. Use `inDirectory`.
 */
export async function saveAccounts(db: Db, saves: AccountSave[]): Promise<void> {
  const renamed = saves.filter(
    ({ before, after }) => before && (before.email !== after.email || before.name !== after.name),
  );
  const takerIds = new Map(renamed.map(({ after }) => [after.email, after.id]));

  const named = await db
    .select({ id: users.id, email: users.email })
    .from(users)
    .where(and(eq(users.hasAccount, false), anyOf(users.email, [...takerIds.keys()])));

  const mergers = new Map(
    named.flatMap(({ id, email }) => {
      const takerId = takerIds.get(email) ?? id;

      return takerId === id ? [] : [[id, takerId] as const];
    }),
  );

  for (const [namedId, userId] of mergers) await mergeNamedPerson(db, namedId, userId);

  const rowsWhere = (isStored: boolean): UserRow[] =>
    saves
      .filter(({ before }) => Boolean(before) === isStored)
      .map(({ before, after }) =>
        rowOf({
          before,
          after: { ...after, managerId: mergers.get(after.managerId ?? '') ?? after.managerId },
        }),
      );

  await writeTogether(db, [updateAll(users, 'id', rowsWhere(true))]);
  await writeTogether(db, [
    insertAll(users, rowsWhere(false)),
    insertAreas(saves.map(({ after }) => after)),
  ]);
  await republishStoresOf(db, [...takerIds.values()]);
}
