import { and, eq, isNotNull, isNull } from 'drizzle-orm';
import type { Db } from '../../base/db/database.ts';
import { isAnyPhone } from '../../base/db/phones.ts';
import { users } from '../../base/db/schema/people.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import { phoneKey } from '../../base/kernel/phone-key.ts';

/** By `phoneKey`, for a text that answers a bare number. A person's own choice wins over a store's. */
export async function languagesByPhone(
  db: Db,
  phones: string[],
): Promise<Map<string, string | null>> {
  const stores = await db
    .select({ phone: retailers.phone, language: retailers.language })
    .from(retailers)
    .where(
      and(
        isAnyPhone(retailers.phone, phones),
        isNotNull(retailers.language),
        isNull(retailers.deletedAt),
      ),
    );

  const people = await db
    .select({ phone: users.phone, language: users.language })
    .from(users)
    .where(and(isAnyPhone(users.phone, phones), isNotNull(users.language), eq(users.active, true)));

  return new Map(
    [...stores, ...people].map(({ phone, language }) => [phoneKey(phone ?? ''), language]),
  );
}
