import { gt } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { smsProviders } from '../../base/db/schema/providers.ts';
import type { ProviderName } from '../../contracts/messages.ts';

/** A resting provider gets texts only when no other can take them. Null ends the rest. */
export async function restProvider(
  db: Db,
  name: ProviderName,
  restsUntil: Date | null,
): Promise<void> {
  await db
    .insert(smsProviders)
    .values({ name, restsUntil })
    .onConflictDoUpdate({ target: smsProviders.name, set: { restsUntil } });
}

export async function readRests(db: Db, now: Date): Promise<Map<ProviderName, Date | null>> {
  const rows = await db.select().from(smsProviders).where(gt(smsProviders.restsUntil, now));

  return new Map(rows.map((row) => [row.name, row.restsUntil]));
}
