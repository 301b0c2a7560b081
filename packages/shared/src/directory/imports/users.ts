import { randomUUID } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import { sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import { anyOf, insertAll, updateAll, writeTogether } from '../../base/db/sets.ts';
import { fold } from '../../base/kernel/fold.ts';
import { indexBy, isPresent } from '../../base/kernel/lists.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import type { ImportField } from '../../contracts/imports.ts';
import { MAX_NAME_LENGTH, type Role, ROLES } from '../../contracts/people.ts';
import { OPERATOR } from '../../org/people/actor.ts';
import { excerpt } from './cells.ts';
import { userHeaders } from './header-names.ts';
import type { ImportContext, Importer, Loaded, Loader } from './importer.ts';
import type { DiallingArea } from './phones.ts';
import type { RowReader } from './row-reader.ts';
import { missingColumn } from './table.ts';

type UserReader = RowReader<ImportField<'users'>>;
type UserValues = Pick<UserRow, 'email'> & Partial<UserRow>;

const OTHER_ROLE_NAMES: Record<Role, string[]> = {
  rep: ['salesrep', 'fieldrep', 'representative', 'salesrepresentative'],
  manager: ['territorymanager', 'regionalmanager', 'zonalmanager', 'areamanager', 'salesmanager'],
  support: [],
  admin: ['administrator'],
};

const NEW_USER = {
  role: 'rep',
  phone: null,
  timeZone: null,
  managerEmail: null,
  zone: null,
  region: null,
  active: true,
} as const;

function readRole(row: UserReader): Role | undefined {
  const text = row.value('role');
  if (!text) return undefined;

  return (
    ROLES.find((role) => [role, ...OTHER_ROLE_NAMES[role]].includes(fold(text))) ??
    row.refuse('role', 'value_invalid.role', { text: excerpt(text), roles: ROLES })
  );
}

/** Beside "Prénom", "Nom" is the last name; beside "Apellidos", "Nombre" is the first. */
function readName(row: UserReader): string | undefined {
  const [first, name, last] = (['firstName', 'name', 'lastName'] as const).map((field) =>
    row.text(field, MAX_NAME_LENGTH),
  );
  const unsaid = (part: string | null | undefined): string =>
    part && !name?.includes(part) ? part : '';

  return [unsaid(first), name, unsaid(last)].filter(Boolean).join(' ') || undefined;
}

function readUser(row: UserReader, area: DiallingArea): UserValues | undefined {
  const email = row.email('email');
  if (!email || email === OPERATOR.email) {
    return row.refuse('email', 'email_required.row');
  }

  const values = {
    name: readName(row),
    role: readRole(row),
    phone: row.phone('phone', area),
    timeZone: row.timeZone('timeZone'),
    managerEmail: row.email('managerEmail'),
    zone: row.text('zone', MAX_NAME_LENGTH),
    region: row.text('region', MAX_NAME_LENGTH),
    active: row.flag('active'),
  };

  return {
    email,
    ...Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)),
  };
}

function begin({ deps, table, dryRun, area, startedBy }: ImportContext<'users'>): Loader<'users'> {
  const rowByEmail = new Map<string, number>();

  function decide(row: UserReader, values: UserValues, before?: UserRow): UserRow | undefined {
    const { email, name = before?.name, role = 'admin', active } = values;
    const first = rowByEmail.get(email);

    if (first) return row.refuse('email', 'email_repeated', { email, firstRow: first });
    rowByEmail.set(email, row.number);

    if (!name) return row.refuse('name', 'name_required.user');
    if (email === startedBy && (role !== 'admin' || active === false)) {
      return row.refuse('email', 'self_lockout.row');
    }
    if (row.isRefused) return undefined;

    const now = deps.clock.now();
    return {
      id: randomUUID(),
      createdAt: now,
      updatedAt: now,
      ...NEW_USER,
      ...before,
      ...values,
      name,
    };
  }

  async function load(db: Db, rows: UserReader[]): Promise<Loaded[]> {
    const read = rows.map((row) =>
      readUser(row, { ...area, country: area.country ?? deps.defaultCountry }),
    );
    const emails = read.filter(isPresent).map(({ email }) => email);

    // Holds off other writers for one batch. Reading users, and so signing in, goes on.
    if (!dryRun) await db.execute(sql`lock table ${users} in share row exclusive mode`);

    const stored = indexBy(
      await db.select().from(users).where(anyOf(users.email, emails)),
      ({ email }) => email,
    );
    const [created, updated]: [UserRow[], UserRow[]] = [[], []];

    const loaded = rows.map((row, index): Loaded => {
      const values = read[index];
      const before = values && stored.get(values.email);
      const after = values && decide(row, values, before);

      if (!after) return { outcome: 'refused' };
      if (isDeepStrictEqual(before, after)) return { outcome: 'unchanged', values };

      (before ? updated : created).push({ ...after, updatedAt: deps.clock.now() });
      return { outcome: before ? 'updated' : 'created', values };
    });

    if (!dryRun)
      await writeTogether(db, [insertAll(users, created), updateAll(users, 'id', updated)]);

    return loaded;
  }

  return {
    check() {
      if (table.columns.email === undefined) throw missingColumn(table, 'email');
    },

    load: (rows) => inTransaction(deps, ({ db }) => load(db, rows)),
  };
}

/** Rows match by email. A new user with no role is a rep. */
export const userImporter: Importer<'users'> = { kind: 'users', headerNames: userHeaders, begin };
