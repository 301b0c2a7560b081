import { and, eq, sql } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { tokens, users } from '../../base/db/schema/people.ts';
import { anyOf, insertAll, writeTogether } from '../../base/db/sets.ts';
import { hashToken, type Keys } from '../../base/kernel/keys.ts';

const TOKEN_NAME = 'Invitation';

/** An invitation is a sign-in link. One that is texted shares its id with its message. */
export const isInvitation = and(eq(tokens.kind, 'link'), eq(tokens.name, TOKEN_NAME));

/** Correcting a mistyped number must shut out whoever got the text. */
export const wentToFormerPhone = sql`exists (
  select from ${messages} text join ${users} person on person.id = text.user_id
  where text.id = ${tokens.id} and (${isPhone(sql`text.phone`, sql`person.phone`)}) is not true)`;

export interface Invitation {
  id: string;
  userId: string;
  expiresAt: Date;
}

/** Derived, so that no stored text holds it. Its 128 bits leave room in one SMS. */
function tokenOf(keys: Keys, id: string): string {
  return `fpl_${keys.derive('invitation', id).subarray(0, 16).toString('hex')}`;
}

export function invitationUrl(keys: Keys, publicUrl: string, id: string): string {
  return `${publicUrl}/sign-in#${tokenOf(keys, id)}`;
}

/** Each takes the place of its person's earlier invitation. */
export async function saveInvitations(
  { db, keys }: { db: Db; keys: Keys },
  invitations: Invitation[],
  createdAt: Date,
): Promise<void> {
  const userIds = invitations.map(({ userId }) => userId);
  const rows = invitations.map((invitation) => ({
    ...invitation,
    kind: 'link' as const,
    name: TOKEN_NAME,
    hash: hashToken(tokenOf(keys, invitation.id)),
    createdAt,
  }));

  await writeTogether(db, [
    sql`delete from ${tokens} where ${and(isInvitation, anyOf(tokens.userId, userIds))}`,
    insertAll(tokens, rows),
  ]);
}
