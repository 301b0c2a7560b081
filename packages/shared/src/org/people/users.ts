import { and, type Column, eq, isNotNull, isNull, ne, or, sql, type SQL } from 'drizzle-orm';
import { alias } from 'drizzle-orm/pg-core';
import { codeKey } from '../../base/db/columns.ts';
import type { Db } from '../../base/db/database.ts';
import { readPage, type Window } from '../../base/db/pages.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import { tidyEmail } from '../../base/kernel/email.ts';
import { notFound, ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { NO_MAIL_DOMAIN } from '../../contracts/addresses.ts';
import type { Page } from '../../contracts/pages.ts';
import { ColleagueQuery, User, UserQuery } from '../../contracts/people.ts';
import { OPERATOR } from './actor.ts';

const manager = alias(users, 'manager');

/** People with an account. The operator has one, but no list shows it. */
const isUser = eq(users.hasAccount, true);

export const isNotOperator = ne(users.id, OPERATOR.id);

export function hasEmployeeCode(code: string): SQL {
  return eq(codeKey(users.code), codeKey(sql`${code.trim()}::text`));
}

export function presentUser(
  row: UserRow,
  itsManager: Pick<UserRow, 'email' | 'name'> | null,
): User {
  const {
    formerEmails: _former,
    hasAccount: _hasAccount,
    areaId: _areaId,
    firstSignedInAt: _signedIn,
    ...shown
  } = row;

  return {
    ...shown,
    managerEmail: itsManager?.email ?? null,
    managerName: itsManager?.name ?? null,
    createdAt: row.createdAt.toISOString(),
    updatedAt: row.updatedAt.toISOString(),
  };
}

async function findUsers(db: Db, matches: SQL | undefined, page?: Window): Promise<User[]> {
  const rows = await db
    .select({ user: users, manager: { email: manager.email, name: manager.name } })
    .from(users)
    .leftJoin(manager, eq(manager.id, users.managerId))
    .where(and(isUser, matches, page?.after))
    .orderBy(...(page?.orderBy ?? []))
    .limit(page?.limit ?? 1);

  return rows.map((row) => presentUser(row.user, row.manager));
}

export async function readUser(db: Db, id: string): Promise<Result<User>> {
  const [user] = await findUsers(db, eq(users.id, id));

  return user ? ok(user) : refuse(notFound('user'));
}

/** Anyone but the operator, with an account or without. */
export async function findPerson(db: Db, id: string): Promise<UserRow | undefined> {
  const [person] = await db
    .select()
    .from(users)
    .where(and(eq(users.id, id), isNotOperator));

  return person;
}

/** The operator cannot be deactivated, so a token in its name would outlive ADMIN_TOKEN unseen. */
export async function readTokenHolder(db: Db, id: string): Promise<Result<User>> {
  return id === OPERATOR.id ? refuse(refusalFor('not_a_person')) : readUser(db, id);
}

export function matchesSearch({ q, email }: ColleagueQuery): SQL | undefined {
  const contains = (column: Column): SQL => sql`strpos(lower(${column}), lower(${q?.trim()})) > 0`;
  const realAddress = sql`case when ${users.email} not like ${`%@${NO_MAIL_DOMAIN}`} then ${users.email} end`;

  return and(
    isNotOperator,
    email ? eq(users.email, tidyEmail(email)) : undefined,
    q
      ? or(
          contains(users.name),
          contains(users.code),
          sql`strpos(${realAddress}, ${tidyEmail(q)}) > 0`,
          eq(users.email, tidyEmail(q)),
        )
      : undefined,
  );
}

export function listUsers(db: Db, query: UserQuery): Promise<Result<Page<User>>> {
  const { code, role, active, signedIn } = query;
  const isByName = query.sort === 'name';

  const matches = and(
    matchesSearch(query),
    code ? hasEmployeeCode(code) : undefined,
    role ? eq(users.role, role) : undefined,
    active === undefined ? undefined : eq(users.active, active),
    signedIn === undefined ? undefined : (signedIn ? isNotNull : isNull)(users.firstSignedInAt),
  );

  return readPage(query, {
    by: isByName ? [users.name, users.id] : [users.email],
    order: 'asc',
    keyOf: (user: User) => (isByName ? [user.name, user.id] : [user.email]),
    present: (user) => user,
    fetch: (page) => findUsers(db, matches, page),
  });
}

/** Work waits for someone who has no account yet. It passes over someone who has left. */
export function canTakeWork({
  hasAccount,
  active,
}: Pick<UserRow, 'hasAccount' | 'active'>): boolean {
  return active || !hasAccount;
}

/** Gives the operator a row, so that what it does can refer to it like any user. */
export async function ensureOperator(db: Db, now: Date): Promise<void> {
  await db
    .insert(users)
    .values({ ...OPERATOR, createdAt: now, updatedAt: now })
    .onConflictDoNothing();
}
