import { and, gt, isNotNull, isNull } from 'drizzle-orm';
import { phoneTypeOf } from '../kernel/phone-type.ts';
import type { Db } from './database.ts';
import { retailers } from './schema/retailers.ts';
import { anyOf } from './sets.ts';

const STORES_AT_ONCE = 5000;

/** The part of a migration that SQL cannot do: the tables of number ranges are libphonenumber's. */
export async function fillPhoneTypes(db: Db): Promise<void> {
  const { id, phone, phoneType } = retailers;
  const isUntyped = and(isNotNull(phone), isNull(phoneType));
  let lastId: string | undefined;

  do {
    const stores = await db
      .select({ id, phone })
      .from(retailers)
      .where(and(isUntyped, lastId ? gt(id, lastId) : undefined))
      .orderBy(id)
      .limit(STORES_AT_ONCE);

    for (const [type, alike] of Map.groupBy(stores, (store) => phoneTypeOf(store.phone))) {
      const ids = alike.map((store) => store.id);

      await db
        .update(retailers)
        .set({ phoneType: type })
        .where(and(isUntyped, anyOf(id, ids)));
    }

    lastId = stores.at(-1)?.id;
  } while (lastId);
}
