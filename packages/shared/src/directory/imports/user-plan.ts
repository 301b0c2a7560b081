import type { UserRow } from '../../base/db/schema/people.ts';
import { phoneKey } from '../../base/kernel/phone-key.ts';
import { locksOut } from '../../org/access/permissions.ts';
import type { AddressBook } from '../../org/people/address-book.ts';
import { type AccountSave, newAccount } from '../staff/accounts.ts';
import { excerpt } from './cells.ts';
import { employeeCodeKey, hasNoEmail, type UserMatches } from './user-matches.ts';
import type { UserDraft } from './user-row.ts';

interface PlannedPerson {
  id: string;
  name: string;
  firstRow: number;
}

/** Decides whom each row of one file is about, and what they become. It remembers the rows before. */
export class UserPlanner {
  readonly #startedBy: string;
  readonly #rowByEmail = new Map<string, number>();
  readonly #rowByPerson = new Map<string, number>();
  /** Of people with no email. */
  readonly #rowByPhone = new Map<string, number>();
  readonly #idByEmail = new Map<string, string>();
  readonly #byCode = new Map<string, PlannedPerson>();

  constructor(startedBy: string) {
    this.#startedBy = startedBy;
  }

  /** All but the manager, whose row may come later. */
  plan(draft: UserDraft, matches: UserMatches, now: Date): AccountSave | undefined {
    const { row, email, details } = draft;

    this.#leaveOthersCode(draft, matches);

    const meant = matches.meantBy(draft);
    const [before] = meant;

    if (meant.length > 1) {
      const names = meant.map(({ name }) => name);
      return row.refuse('phone', 'phone_shared', { phone: details.phone ?? '', names });
    }
    if (this.#isRepeat(draft, before)) return undefined;
    if (before) row.excuseStoredPhones(before);

    const holder = matches.holderOf(details.code);
    const account = before?.hasAccount ? before : undefined;
    const name = details.name ?? account?.name;

    if (!name) return row.refuse('name', 'name_required.user');
    if (before?.id === this.#startedBy && locksOut(details)) {
      return row.refuse(email ? 'email' : 'code', 'self_lockout.row');
    }
    if (row.isRefused) return undefined;

    // A code that differs only in case is the same code.
    const changes = Object.entries({ ...details, email, code: holder?.code ?? details.code });
    const after = {
      ...(account ?? newAccount({ name, role: 'rep', email }, now, before)),
      ...Object.fromEntries(changes.filter(([, value]) => value !== undefined)),
    };

    this.#remember(row.number, after, before);

    return { before, after };
  }

  /** Call it once a batch is planned. Undefined when the row names no manager who is known so far. */
  managerOf(
    { row, managerEmail, managerCode }: UserDraft,
    matches: UserMatches,
    book: AddressBook,
  ): string | null | undefined {
    if (managerEmail) return this.#idByEmail.get(managerEmail) ?? book.idOf(managerEmail);
    if (managerCode) return this.idOfCode(managerCode) ?? matches.holderOf(managerCode)?.id;

    if (row.hasFailed('managerCode')) return undefined;

    return managerEmail === null && row.value('managerEmail') !== undefined ? null : undefined;
  }

  /** Among the rows so far. */
  idOfCode(code: string): string | undefined {
    return this.#byCode.get(employeeCodeKey(code))?.id;
  }

  /** A row with an email is known by that, and loads without a code that is someone else's. */
  #leaveOthersCode(draft: UserDraft, matches: UserMatches): void {
    const { row, email, details } = draft;
    if (!email || !details.code || this.#rowByEmail.has(email)) return;

    const text = excerpt(details.code);
    const earlier = this.#byCode.get(employeeCodeKey(details.code));
    const holder = matches.holderOf(details.code);

    if (earlier) {
      details.code = row.warn('code', 'code_repeated.user', {
        text,
        name: earlier.name,
        firstRow: earlier.firstRow,
      });
    } else if (holder && holder !== matches.meantBy(draft)[0]) {
      details.code = row.warn('code', 'code_taken.row', { text, name: holder.name });
    }
  }

  #isRepeat({ row, email, details: { code, phone } }: UserDraft, before?: UserRow): boolean {
    const sameEmail = this.#rowByEmail.get(email ?? '');
    const sameCode = this.#byCode.get(employeeCodeKey(code ?? ''));
    const withPhone =
      (email ?? code) || before ? undefined : this.#rowByPhone.get(phoneKey(phone ?? ''));
    const samePerson = this.#rowByPerson.get(before?.id ?? '') ?? withPhone;

    if (email && !sameEmail) this.#rowByEmail.set(email, row.number);

    if (email && sameEmail) {
      row.refuse('email', 'email_repeated', { email, firstRow: sameEmail });
    } else if (code && sameCode) {
      const { name, firstRow } = sameCode;
      row.refuse('code', 'code_repeated.user', { text: excerpt(code), name, firstRow });
    } else if (samePerson) {
      row.refuse(null, 'row_repeated.user', { firstRow: samePerson });
    }

    return (sameEmail ?? sameCode ?? samePerson) !== undefined;
  }

  #remember(firstRow: number, after: UserRow, before?: UserRow): void {
    const { id, email, code, name, phone } = after;

    this.#rowByPerson.set(id, firstRow);
    this.#idByEmail.set(email, id).set(before?.email ?? email, id);

    if (code) this.#byCode.set(employeeCodeKey(code), { id, name, firstRow });
    if (phone && hasNoEmail(after)) this.#rowByPhone.set(phoneKey(phone), firstRow);
  }
}
