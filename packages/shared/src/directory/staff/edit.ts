import { and, eq, ne, or } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import type { Deps } from '../../base/deps.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import { type CountryCode, readPhoneField } from '../../base/kernel/phone.ts';
import {
  notFound,
  ok,
  type Refusal,
  refusalFor,
  refuse,
  type Result,
} from '../../base/kernel/result.ts';
import { readDefaultCountry } from '../../base/settings/site.ts';
import { NewUser, OwnPatch, User, UserPatch } from '../../contracts/people.ts';
import { locksOut } from '../../org/access/permissions.ts';
import type { Actor } from '../../org/people/actor.ts';
import { openAddressBook } from '../../org/people/address-book.ts';
import { findPerson, hasEmployeeCode, readUser } from '../../org/people/users.ts';
import { inDirectory } from '../retailers/save.ts';
import { type AccountSave, addressInPlaceOfEmail, newAccount, saveAccounts } from './accounts.ts';

/** A field that is left out keeps its value. */
function patched(before: UserRow, patch: UserPatch, defaultCountry?: CountryCode): Result<UserRow> {
  const { managerEmail: _managerEmail, ...typed } = { ...before, ...patch };
  const phone = patch.phone
    ? readPhoneField('phone', patch.phone, defaultCountry)
    : ok(typed.phone || null);
  if (!phone.ok) return phone;

  const after = {
    ...typed,
    email: typed.email === null ? addressInPlaceOfEmail(before.id) : tidyEmail(typed.email),
    code: typed.code && typed.code.trim(),
    name: typed.name.trim(),
    phone: phone.value,
    zone: typed.zone && typed.zone.trim(),
    region: typed.region && typed.region.trim(),
  };

  return after.email !== addressInPlaceOfEmail(after.id) || after.phone || after.code
    ? ok(after)
    : refuse(refusalFor('invalid_request.no_way_to_name', { field: 'email' }));
}

async function findConflict(db: Db, { id, email, code }: UserRow): Promise<Refusal | null> {
  const [holder] = await db
    .select()
    .from(users)
    .where(
      and(
        ne(users.id, id),
        eq(users.hasAccount, true),
        or(eq(users.email, email), code ? hasEmployeeCode(code) : undefined),
      ),
    );

  if (!holder) return null;

  return holder.email === email || !holder.code
    ? refusalFor('email_taken')
    : refusalFor('code_taken.employee', { name: holder.name, code: holder.code });
}

async function saveUser(
  { db, clock, site }: Deps,
  { before, after: base }: AccountSave,
  patch: UserPatch,
): Promise<Result<User>> {
  const after = patched(base, patch, await readDefaultCountry({ db, site }));
  if (!after.ok) return after;

  const conflict = await findConflict(db, after.value);
  if (conflict) return refuse(conflict);

  const managerEmail = patch.managerEmail && tidyEmail(patch.managerEmail);
  const row = { ...after.value, updatedAt: clock.now() };

  if (managerEmail === null || managerEmail === row.email) {
    // Some lists make the head of the company their own manager.
    row.managerId = managerEmail && row.id;
  } else if (managerEmail) {
    const book = await openAddressBook(db, [managerEmail], row.updatedAt);

    row.managerId = book.idOf(managerEmail);
    await book.keep([row.managerId]);
  }

  await saveAccounts(db, [{ before, after: row }]);

  return readUser(db, row.id);
}

/** For a caller that holds the directory's lock. */
export async function addUser(deps: Deps, typed: NewUser): Promise<Result<User>> {
  const [named] = await deps.db
    .select()
    .from(users)
    .where(and(eq(users.email, tidyEmail(typed.email ?? '')), eq(users.hasAccount, false)));

  const after = newAccount(typed, deps.clock.now(), named);

  return saveUser(deps, { before: named, after }, typed);
}

export function createUser(deps: Deps, typed: NewUser): Promise<Result<User>> {
  return inDirectory(deps, ({ db }) => addUser({ ...deps, db }, typed));
}

export async function changeUser(
  deps: Deps,
  actor: Actor,
  id: string,
  patch: UserPatch,
): Promise<Result<User>> {
  if (id.toLowerCase() === actor.id && locksOut(patch))
    return refuse(refusalFor('self_lockout.change'));

  return inDirectory(deps, async ({ db }) => {
    const before = await findPerson(db, id);

    return before?.hasAccount
      ? saveUser({ ...deps, db }, { before, after: before }, patch)
      : refuse(notFound('user'));
  });
}

/** What people choose for themselves. It touches nobody else, so it does not wait for an import. */
export async function changeSelf(
  { db, clock }: Deps,
  actor: Actor,
  { language }: OwnPatch,
): Promise<Result<User>> {
  await db.update(users).set({ language, updatedAt: clock.now() }).where(eq(users.id, actor.id));

  return readUser(db, actor.id);
}
