import { and, eq, isNull, not } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { tokens, users } from '../../base/db/schema/people.ts';
import type { Deps } from '../../base/deps.ts';
import { hashToken } from '../../base/kernel/keys.ts';
import { ok, refusalFor, refuse, type Result } from '../../base/kernel/result.ts';
import { inTransaction } from '../../base/outbox/unit-of-work.ts';
import { readPublicUrl } from '../../base/settings/site.ts';
import type { SignInLink, User } from '../../contracts/people.ts';
import { isNotOperator, readUser } from '../people/users.ts';
import { wentToFormerPhone } from './invitations.ts';
import { isLiveToken, issueToken } from './tokens.ts';

/** The people who could sign in, and never have. */
export const hasNeverSignedIn = and(
  isNotOperator,
  eq(users.active, true),
  isNull(users.firstSignedInAt),
);

export interface Session {
  user: User;
  token: string;
  expiresAt: Date | null;
}

/** The secret follows `#`, which no preview fetch, proxy log or Referer header ever sees. */
export async function createSignInLink(deps: Deps, userId: string): Promise<SignInLink> {
  const { token, expiresAt } = await issueToken(deps, userId, 'link');
  const publicUrl = await readPublicUrl(deps);

  return { url: `${publicUrl}/sign-in#${token}`, expiresAt: expiresAt?.toISOString() ?? '' };
}

/** Null for someone who is no longer an active user. */
export async function startSession(
  deps: Pick<Deps, 'db' | 'clock'>,
  userId: string,
): Promise<Session | null> {
  const user = await readUser(deps.db, userId);
  if (!user.ok || !user.value.active) return null;

  const { token, expiresAt } = await issueToken(deps, userId, 'session');

  await deps.db
    .update(users)
    .set({ firstSignedInAt: deps.clock.now() })
    .where(and(eq(users.id, userId), isNull(users.firstSignedInAt)));

  return { user: user.value, token, expiresAt };
}

export function signInByLink(deps: Deps, linkToken: string): Promise<Result<Session>> {
  return inTransaction(deps, async ({ db }) => {
    const [link] = await db
      .delete(tokens)
      .where(
        and(
          eq(tokens.hash, hashToken(linkToken)),
          eq(tokens.kind, 'link'),
          isLiveToken(deps.clock.now()),
          not(wentToFormerPhone),
        ),
      )
      .returning();

    const session = link && (await startSession({ ...deps, db }, link.userId));

    return session ? ok(session) : refuse(refusalFor('link_invalid'));
  });
}

export async function endSession(db: Db, token: string): Promise<void> {
  await db.delete(tokens).where(and(eq(tokens.hash, hashToken(token)), eq(tokens.kind, 'session')));
}
