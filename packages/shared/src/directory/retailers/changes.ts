import { randomUUIDv7 } from 'node:crypto';
import { isDeepStrictEqual } from 'node:util';
import {
  type RetailerChangeRow,
  retailerDepartures,
  type RetailerRow,
} from '../../base/db/schema/retailers.ts';
import { namesOf } from '../../contracts/fields.ts';
import { hasPin, storePin } from '../../contracts/store-state.ts';
import { AREA_LEVELS } from '../../org/areas/paths.ts';

/** One store, as it was and as it is being saved. */
export interface Step {
  before?: RetailerRow;
  row: RetailerRow;
}

type Change = Pick<RetailerChangeRow, 'id' | 'retailerId' | 'kind' | 'before' | 'after'>;

/** What decides whether a visit counts, and who gets to see it. */
const LOGGED = {
  pin: (store) => storePin(store),
  fence: (store) => store.geofence,
  phone: (store) => store.phone,
  area: ({ zone, region, territory }) => ({ zone, region, territory }),
  rep: (store) => store.repId,
  manager: (store) => store.managerId,
} satisfies Partial<Record<Change['kind'], (store: RetailerRow) => unknown>>;

export function changesOf({ before, row }: Step): Change[] {
  // A new store's pin has not moved, but it matters who gave it its phone.
  const kinds = before ? namesOf(LOGGED) : (['phone'] as const);

  return kinds
    .map((kind) => ({
      kind,
      before: before ? LOGGED[kind](before) : null,
      after: LOGGED[kind](row),
    }))
    .filter((change) => !isDeepStrictEqual(change.before, change.after))
    .map((change) => ({ id: randomUUIDv7(), retailerId: row.id, ...change }));
}

const PLACE_FIELDS = [...AREA_LEVELS, 'repId', 'managerId'] as const;

export function departuresOf({ before, row }: Step): (typeof retailerDepartures.$inferInsert)[] {
  if (!before) return [];

  // A copy may hold only the stores with a pin, or only those without.
  const stays =
    hasPin(before) === hasPin(row) && PLACE_FIELDS.every((field) => before[field] === row[field]);
  if (stays && !row.deletedAt) return [];

  const { id: retailerId, zone, region, territory, areaId, repId, managerId } = before;

  return [
    { revision: row.revision, retailerId, zone, region, territory, areaId, repId, managerId },
  ];
}
