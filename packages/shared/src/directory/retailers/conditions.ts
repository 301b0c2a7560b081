import { isNotNull, type SQL, sql } from 'drizzle-orm';
import { optOuts } from '../../base/db/schema/messages.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import type { RetailerQuery } from '../../contracts/retailers.ts';

export const isPlaced = isNotNull(retailers.latitude);
export const isUnplaced = sql`${retailers.pinStatus} = 'none'`;

/** Only a client that asks meets a store with no coordinates. */
export function placedAs(placed: RetailerQuery['placed'] = true): SQL | undefined {
  if (placed === 'any') return undefined;

  return placed ? isPlaced : isUnplaced;
}

/** A code can be sent to its phone. Never null. */
export function isReachable(smsAvailable: boolean): SQL {
  const { phone, phoneType } = retailers;

  return smsAvailable
    ? sql`(${phone} is not null and ${phoneType} is distinct from 'landline'
        and not exists (select from ${optOuts} where ${optOuts.phone} = ${phone}))`
    : sql`false`;
}

/** `canGiveCode` in contracts/store-state.ts, in SQL, which also knows who opted out. Never null, so it can be negated. */
export function givesCode(smsAvailable: boolean): SQL {
  return sql`(${retailers.hasAuthenticator} or ${isReachable(smsAvailable)})`;
}
