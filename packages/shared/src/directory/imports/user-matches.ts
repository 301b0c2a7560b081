import { or } from 'drizzle-orm';
import { codeKey } from '../../base/db/columns.ts';
import type { Db } from '../../base/db/database.ts';
import { isAnyPhone } from '../../base/db/phones.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import { anyOf } from '../../base/db/sets.ts';
import { indexBy, isPresent } from '../../base/kernel/lists.ts';
import { phoneKey } from '../../base/kernel/phone-key.ts';
import { addressInPlaceOfEmail } from '../staff/accounts.ts';
import type { UserDraft } from './user-row.ts';

/** As `codeKey` does in SQL, this ignores the case of ASCII letters alone. */
export function employeeCodeKey(code: string): string {
  return code.replace(/[A-Z]/g, (letter) => letter.toLowerCase());
}

export function hasNoEmail({ id, email }: UserRow): boolean {
  return email === addressInPlaceOfEmail(id);
}

/** The stored people whom a batch of rows may mean. */
export interface UserMatches {
  holderOf(code: string | null | undefined): UserRow | undefined;
  /** Nobody for a new person, and several where a phone does not tell them apart. */
  meantBy(draft: UserDraft): UserRow[];
}

export async function findUserMatches(db: Db, drafts: UserDraft[]): Promise<UserMatches> {
  const emails = drafts.flatMap(({ email }) => email ?? []);
  const codes = drafts.flatMap(({ details, managerCode }) => [details.code, managerCode]);
  const phones = drafts.flatMap(({ email, details: { code, phone } }) =>
    (email ?? code) ? [] : (phone ?? []),
  );

  const people = await db
    .select()
    .from(users)
    .where(
      or(
        anyOf(users.email, emails),
        anyOf(codeKey(users.code), codes.filter(isPresent).map(employeeCodeKey)),
        isAnyPhone(users.phone, phones),
      ),
    )
    .orderBy(users.name);

  const byEmail = indexBy(people, ({ email }) => email);
  const byCode = indexBy(people, ({ code }) => employeeCodeKey(code ?? ''));
  const byPhone = Map.groupBy(people.filter(hasNoEmail), ({ phone }) => phone && phoneKey(phone));

  const holderOf: UserMatches['holderOf'] = (code) =>
    code ? byCode.get(employeeCodeKey(code)) : undefined;

  function meantBy({ email, details: { code, phone = null } }: UserDraft): UserRow[] {
    if (email ?? code) {
      const addressee = byEmail.get(email ?? '');
      const holder = holderOf(code);
      const hasOwnRow = email && holder && emails.includes(holder.email);

      // A list may have named the new address of the code's holder already.
      return [addressee?.hasAccount || hasOwnRow ? addressee : (holder ?? addressee)].filter(
        isPresent,
      );
    }

    const sharers = byPhone.get(phone && phoneKey(phone)) ?? [];
    const knownByPhoneAlone = sharers.filter((person) => !person.code);

    return knownByPhoneAlone.length > 0 ? knownByPhoneAlone : sharers;
  }

  return { holderOf, meantBy };
}
