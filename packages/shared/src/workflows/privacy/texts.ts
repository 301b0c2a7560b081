import { and, eq, isNull, ne, not, or, type SQL } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isPhone } from '../../base/db/phones.ts';
import { messages } from '../../base/db/schema/messages.ts';
import { type UserRow, users } from '../../base/db/schema/people.ts';
import { anyOf } from '../../base/db/sets.ts';
import { MessageKind } from '../../contracts/templates.ts';

/** Texts that go to a person's own phone, as opposed to those that they have sent to others. */
const PERSONAL_KINDS: MessageKind[] = ['reminder', 'overdueReminder', 'signInCode', 'invitation'];

/** Their number, unless someone else has it too: then nothing tells whose a reply was. */
export async function ownNumberOf(db: Db, { id, phone }: UserRow): Promise<string | null> {
  if (!phone) return null;

  return (await db.$count(users, and(isPhone(users.phone, phone), ne(users.id, id))))
    ? null
    : phone;
}

/** What was texted to them, at any number, and whatever else went to a number that is theirs alone. */
export function isTextTo(userId: string, ownNumber: string | null): SQL | undefined {
  const isPersonal = anyOf(messages.kind, PERSONAL_KINDS);

  return or(
    and(isPersonal, eq(messages.userId, userId)),
    // An earlier holder of the number keeps their own.
    ownNumber
      ? and(isPhone(messages.phone, ownNumber), or(not(isPersonal), isNull(messages.userId)))
      : undefined,
  );
}
