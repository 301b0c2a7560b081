import { isNotNull, type SQL, sql } from 'drizzle-orm';
import { retailers } from '../../base/db/schema/retailers.ts';
import type { RetailerQuery } from '../../contracts/retailers.ts';

export const isPlaced = isNotNull(retailers.latitude);
export const isUnplaced = sql`${retailers.pinStatus} = 'none'`;

/** Only a client that asks meets a store with no coordinates. */
export function placedAs(placed: RetailerQuery['placed'] = true): SQL | undefined {
  if (placed === 'any') return undefined;

  return placed ? isPlaced : isUnplaced;
}

/** `canGiveCode` in contracts/store-state.ts, in SQL. Never null, so it can be negated. */
export function givesCode(smsAvailable: boolean): SQL {
  const { hasAuthenticator, phone, phoneType } = retailers;

  return smsAvailable
    ? sql`(${hasAuthenticator} or (${phone} is not null and ${phoneType} is distinct from 'landline'))`
    : sql`${hasAuthenticator}`;
}
