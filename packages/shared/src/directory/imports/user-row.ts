import { findingFor } from '../../contracts/catalogue/import-problems-stored.ts';
import type { ImportField } from '../../contracts/imports.ts';
import {
  MAX_EMPLOYEE_CODE_LENGTH,
  MAX_NAME_LENGTH,
  type Role,
  ROLES,
} from '../../contracts/people.ts';
import { OPERATOR } from '../../org/people/actor.ts';
import { excerpt, NO_NAME, SCIENTIFIC_NOTATION } from './cells.ts';
import type { DiallingArea } from './phones.ts';
import type { RowReader } from './row-reader.ts';
import { parseRole } from './user-words.ts';

export type UserReader = RowReader<ImportField<'users'>>;

/** In these scripts, the family's name comes before the given one. */
const FAMILY_FIRST = /^[\p{sc=Han}\p{sc=Hangul}]/u;

/** What one row says. Undefined leaves what is stored, and null clears it. */
export interface UserDraft {
  row: UserReader;
  email?: string;
  managerEmail?: string | null;
  managerCode?: string | null;
  details: {
    code?: string;
    name?: string;
    role?: Role;
    phone?: string | null;
    language?: string | null;
    timeZone?: string | null;
    zone?: string | null;
    region?: string | null;
    active?: boolean;
  };
}

function readRole(row: UserReader): Role | undefined {
  const text = row.value('role');
  if (!text) return undefined;

  return (
    parseRole(text) ??
    row.refuse('role', 'value_invalid.role', { text: excerpt(text), roles: ROLES })
  );
}

/** Beside "Prénom", "Nom" is the last name; beside "Apellidos", "Nombre" is the first. */
function readName(row: UserReader): string | undefined {
  const [first, name, last] = (['firstName', 'name', 'lastName'] as const).map((field) =>
    row.text(field, MAX_NAME_LENGTH),
  );
  if (row.hasFailed('firstName', 'name', 'lastName')) return undefined;

  const unsaid = (part: string | null | undefined): string =>
    part && !NO_NAME.test(part) && !name?.includes(part) ? part : '';

  const parts = [unsaid(first), name?.replace(NO_NAME, ''), unsaid(last)].filter(Boolean);

  return (FAMILY_FIRST.test(last ?? '') ? parts.toReversed() : parts).join(' ') || undefined;
}

/** An unusable code refuses only a row that has no email to be known by. */
function readCode(row: UserReader, hasEmail: boolean): string | undefined {
  const code = row.value('code');
  if (!code) return undefined;

  const text = excerpt(code);
  const severity = hasEmail ? 'warning' : 'error';
  const maxLength = MAX_EMPLOYEE_CODE_LENGTH;

  if (SCIENTIFIC_NOTATION.test(code)) {
    return row.addProblem(severity, 'code', findingFor('digits_lost', { text }));
  }

  return Array.from(code).length > maxLength
    ? row.addProblem(severity, 'code', findingFor('too_long', { text, maxLength }))
    : code;
}

/** Undefined when the row does not say who it is about. */
export function readUserRow(row: UserReader, area: DiallingArea): UserDraft | undefined {
  const email = row.email('email') ?? undefined;

  // Someone with a mistyped address must not become a second person, who has none.
  if (email ? email === OPERATOR.email : row.value('email')) {
    return row.refuse('email', 'email_required.row');
  }

  const details = {
    code: readCode(row, email !== undefined),
    name: readName(row),
    role: readRole(row),
    phone: row.phone('phone', area),
    timeZone: row.timeZone('timeZone'),
  };
  const managerEmail = row.email('managerEmail');

  const draft = {
    row,
    email,
    managerEmail,
    managerCode: row.value('managerCode'),
    details: {
      ...details,
      zone: row.text('zone', MAX_NAME_LENGTH),
      region: row.text('region', MAX_NAME_LENGTH),
      active: row.flag('active'),
      language: row.language('language'),
    },
  };

  if (email ?? details.code) return draft;
  if (row.value('code')) return undefined;

  return details.phone ? draft : row.refuse('email', 'email_required.or_code_or_phone');
}
