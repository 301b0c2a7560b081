import { eq } from 'drizzle-orm';
import type { Db } from '../db/database.ts';
import { users } from '../db/schema/people.ts';
import { shippedLanguage } from '../kernel/languages.ts';
import { readSettings } from './settings.ts';

/** A person's or a store's own language if it has a catalogue, else the organisation's. */
export async function readLanguage(db: Db, own: string | null | undefined): Promise<string> {
  return shippedLanguage(own, (await readSettings(db)).language);
}

export async function readLanguageOfUser(db: Db, userId: string): Promise<string> {
  const [user] = await db
    .select({ language: users.language })
    .from(users)
    .where(eq(users.id, userId));

  return readLanguage(db, user?.language);
}
