import { randomUUID } from 'node:crypto';
import { and, eq, ne, or, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { brokenUniqueConstraint } from '../../base/db/errors.ts';
import { readPage } from '../../base/db/pages.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import type { Deps } from '../../base/deps.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import { readPhoneField } from '../../base/kernel/phone.ts';
import { notFound, ok, type Refusal, refuse, type Result } from '../../base/kernel/result.ts';
import type { Page } from '../../contracts/pages.ts';
import type { NewUser, User, UserPatch, UserQuery } from '../../contracts/people.ts';
import { type Actor, OPERATOR } from './actor.ts';

type UserFields = Partial<Omit<UserRow, 'id'>>;

const EMAIL_TAKEN: Refusal = {
  status: 409,
  code: 'email_taken',
  detail: 'Another user has this email. Edit that user instead.',
};

const SELF_LOCKOUT: Refusal = {
  status: 422,
  code: 'self_lockout',
  detail: 'You cannot deactivate or demote yourself. Ask another admin.',
};

const NOT_A_PERSON: Refusal = {
  status: 422,
  code: 'not_a_person',
  detail: 'This user stands for ADMIN_TOKEN and the command line. Create an admin, and use that.',
};

export function presentUser(row: UserRow): User {
  return { ...row, createdAt: row.createdAt.toISOString(), updatedAt: row.updatedAt.toISOString() };
}

/** A field that was not sent stays undefined, which Drizzle leaves alone. */
function tidyFields(deps: Deps, typed: UserPatch): Result<UserFields> {
  const phone = typed.phone ? readPhoneField('phone', typed.phone, deps.defaultCountry) : null;
  if (phone && !phone.ok) return phone;

  return ok({
    ...typed,
    email: typed.email && tidyEmail(typed.email),
    name: typed.name?.trim(),
    phone: typed.phone === undefined ? undefined : (phone?.value ?? null),
    managerEmail: typed.managerEmail && tidyEmail(typed.managerEmail),
    zone: typed.zone && typed.zone.trim(),
    region: typed.region && typed.region.trim(),
    updatedAt: deps.clock.now(),
  });
}

async function saveUser(write: Promise<UserRow[]>): Promise<Result<User>> {
  try {
    const [row] = await write;

    return row ? ok(presentUser(row)) : refuse(notFound('user'));
  } catch (error) {
    if (brokenUniqueConstraint(error)) return refuse(EMAIL_TAKEN);
    throw error;
  }
}

export async function createUser(deps: Deps, typed: NewUser): Promise<Result<User>> {
  const fields = tidyFields(deps, typed);
  if (!fields.ok) return fields;

  const now = deps.clock.now();
  const row = { ...typed, id: randomUUID(), createdAt: now, updatedAt: now, ...fields.value };

  return saveUser(deps.db.insert(users).values(row).returning());
}

export async function changeUser(
  deps: Deps,
  actor: Actor,
  id: string,
  patch: UserPatch,
): Promise<Result<User>> {
  const losesAdmin = patch.active === false || (patch.role ?? 'admin') !== 'admin';
  if (id.toLowerCase() === actor.id && losesAdmin) return refuse(SELF_LOCKOUT);

  const fields = tidyFields(deps, patch);
  if (!fields.ok) return fields;

  const isPerson = and(eq(users.id, id), ne(users.id, OPERATOR.id));

  return saveUser(deps.db.update(users).set(fields.value).where(isPerson).returning());
}

export async function readUser(db: Db, id: string): Promise<Result<User>> {
  const [row] = await db.select().from(users).where(eq(users.id, id));

  return row ? ok(presentUser(row)) : refuse(notFound('user'));
}

/** The operator cannot be deactivated, so a token in its name would outlive ADMIN_TOKEN unseen. */
export async function readTokenHolder(db: Db, id: string): Promise<Result<User>> {
  return id === OPERATOR.id ? refuse(NOT_A_PERSON) : readUser(db, id);
}

export function listUsers(db: Db, query: UserQuery): Promise<Result<Page<User>>> {
  const { q, email, role, active } = query;

  const matches = and(
    ne(users.id, OPERATOR.id),
    email ? eq(users.email, tidyEmail(email)) : undefined,
    role ? eq(users.role, role) : undefined,
    active === undefined ? undefined : eq(users.active, active),
    q
      ? or(
          sql`strpos(lower(${users.name}), lower(${q.trim()})) > 0`,
          sql`strpos(${users.email}, ${tidyEmail(q)}) > 0`,
        )
      : undefined,
  );

  return readPage(query, {
    by: [users.email],
    order: 'asc',
    keyOf: (row: UserRow) => [row.email],
    present: presentUser,

    fetch: ({ after, orderBy, limit }) =>
      db
        .select()
        .from(users)
        .where(and(matches, after))
        .orderBy(...orderBy)
        .limit(limit),
  });
}

/** Gives the operator a row, so that what it does can refer to it like any user. */
export async function ensureOperator(db: Db, now: Date): Promise<void> {
  await db
    .insert(users)
    .values({ ...OPERATOR, createdAt: now, updatedAt: now })
    .onConflictDoNothing();
}
