import { randomUUID } from 'node:crypto';
import { and, desc, eq, gt, isNull, or, type Placeholder, type SQL, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { preparedOnce } from '../../base/db/prepared.ts';
import { type TokenKind, tokens, users } from '../../base/db/schema/people.ts';
import { anyOf } from '../../base/db/sets.ts';
import type { Deps } from '../../base/deps.ts';
import { addMs, DAY_MS } from '../../base/kernel/clock.ts';
import { hashToken, newToken } from '../../base/kernel/keys.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { notFound, ok, refuse, type Result } from '../../base/kernel/result.ts';
import type { IssuedToken, Token } from '../../contracts/people.ts';
import type { Actor } from '../people/actor.ts';

/** A session outlasts weeks without signal. A link outlasts a weekend in an inbox. */
const KINDS: Record<TokenKind, { prefix: string; lifetimeMs: number | null }> = {
  api: { prefix: 'fp', lifetimeMs: null },
  session: { prefix: 'fps', lifetimeMs: 30 * DAY_MS },
  link: { prefix: 'fpl', lifetimeMs: 3 * DAY_MS },
  tracker: { prefix: 'fpt', lifetimeMs: null },
};

export async function issueToken(
  { db, clock }: Pick<Deps, 'db' | 'clock'>,
  userId: string,
  kind: TokenKind,
  name?: string,
): Promise<IssuedToken & { expiresAt: Date | null }> {
  const { prefix, lifetimeMs } = KINDS[kind];
  const id = randomUUID();
  const token = newToken(prefix);
  const createdAt = clock.now();
  const expiresAt = lifetimeMs === null ? null : addMs(createdAt, lifetimeMs);

  await db
    .insert(tokens)
    .values({ id, userId, kind, name, hash: hashToken(token), createdAt, expiresAt });

  return { id, token, expiresAt };
}

export function isLiveToken(now: Date | Placeholder): SQL | undefined {
  return or(isNull(tokens.expiresAt), gt(tokens.expiresAt, now));
}

const actorsQuery = preparedOnce((db) => {
  const { id, email, name, role, timeZone } = users;

  return db
    .select({ hash: tokens.hash, actor: { id, email, name, role, timeZone } })
    .from(tokens)
    .innerJoin(users, eq(users.id, tokens.userId))
    .where(
      and(
        anyOf(tokens.hash, sql.placeholder('hashes')),
        anyOf(tokens.kind, sql.placeholder('kinds')),
        isLiveToken(sql.placeholder('now')),
        eq(users.active, true),
      ),
    )
    .prepare('find_actors');
});

/** Whose each token is, in order, or null. Never cached, so a revocation holds at once. */
export async function findActors(
  { db, clock }: Pick<Deps, 'db' | 'clock'>,
  kinds: TokenKind[],
  presented: string[],
): Promise<(Actor | null)[]> {
  const hashes = presented.map(hashToken);
  const found = await actorsQuery(db).execute({ hashes, kinds, now: clock.now() });
  const byHash = indexBy(found, (row) => row.hash);

  return hashes.map((hash) => byHash.get(hash)?.actor ?? null);
}

export async function listTokens(deps: Deps, userId: string): Promise<Token[]> {
  const rows = await deps.db
    .select()
    .from(tokens)
    .where(and(eq(tokens.userId, userId), isLiveToken(deps.clock.now())))
    .orderBy(desc(tokens.createdAt));

  return rows.map(({ id, kind, name, createdAt, expiresAt }) => ({
    id,
    kind,
    name,
    createdAt: createdAt.toISOString(),
    expiresAt: expiresAt?.toISOString() ?? null,
  }));
}

export async function revokeToken(db: Db, userId: string, id: string): Promise<Result<null>> {
  const { rowCount } = await db
    .delete(tokens)
    .where(and(eq(tokens.id, id), eq(tokens.userId, userId)));

  return rowCount ? ok(null) : refuse(notFound('token'));
}
