import { gt } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { smsProviders } from '../../base/db/schema/providers.ts';
import type { ProviderName } from '../../contracts/messages.ts';

/** In its cool-down a provider gets texts only when no other can take them. Null ends it. */
export async function coolDownProvider(
  db: Db,
  name: ProviderName,
  coolDownEndsAt: Date | null,
): Promise<void> {
  await db
    .insert(smsProviders)
    .values({ name, coolDownEndsAt })
    .onConflictDoUpdate({ target: smsProviders.name, set: { coolDownEndsAt } });
}

export async function readCoolDowns(db: Db, now: Date): Promise<Map<ProviderName, Date | null>> {
  const rows = await db.select().from(smsProviders).where(gt(smsProviders.coolDownEndsAt, now));

  return new Map(rows.map((row) => [row.name, row.coolDownEndsAt]));
}
