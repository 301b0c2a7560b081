import { isNotNull, type SQL, sql } from 'drizzle-orm';
import { isPhone } from '../../base/db/phones.ts';
import { optOuts } from '../../base/db/schema/messages.ts';
import { retailers } from '../../base/db/schema/retailers.ts';
import type { Channel } from '../../contracts/channels.ts';
import type { RetailerQuery } from '../../contracts/retailers.ts';

export const isPlaced = isNotNull(retailers.latitude);
export const isUnplaced = sql`${retailers.pinStatus} = 'none'`;

/** Only a client that asks meets a store with no coordinates. */
export function placedAs(placed: RetailerQuery['placed'] = true): SQL | undefined {
  if (placed === 'any') return undefined;

  return placed ? isPlaced : isUnplaced;
}

/** A code can be sent to its phone by one of these channels. Never null. */
export function isReachable(channels: Channel[]): SQL {
  const { phone, phoneType } = retailers;
  if (channels.length === 0) return sql`false`;

  return sql`(${phone} is not null and (${channels.includes('voice')} or ${phoneType} is distinct from 'landline')
    and not exists (select from ${optOuts} where ${isPhone(optOuts.phone, phone)}))`;
}

/** Never null, so it can be negated. */
export function givesCode(channels: Channel[]): SQL {
  return sql`(${retailers.hasAuthenticator} or ${isReachable(channels)})`;
}
