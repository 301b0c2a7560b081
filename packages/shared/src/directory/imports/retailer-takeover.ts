import type { RetailerRow } from '../../base/db/schema/retailers.ts';
import { fold } from '../../base/kernel/fold.ts';
import { findingFor } from '../../contracts/catalogue/import-problems-stored.ts';
import { storePin } from '../../contracts/store-state.ts';
import { distanceMeters } from '../../geo/distance.ts';
import { excerpt } from './cells.ts';
import type { RetailerDraft } from './retailer-row.ts';
import type { Doubt } from './swaps.ts';

/** Further than a corrected pin moves. */
const FAR_METERS = 1000;

const differs = (given: string | null | undefined, stored: string | null): boolean =>
  Boolean(given && stored && given !== stored && fold(given) !== fold(stored));

/** Whether a row looks like another store under this one's code, as when two files count from 1. */
export function doubtOfTakeover(draft: RetailerDraft, stored: RetailerRow): Doubt | undefined {
  if (!differs(draft.details.name, stored.name)) return undefined;

  const owner = { text: excerpt(stored.code), name: stored.name };
  const [from, to] = [storePin(stored), draft.pin ?? draft.outline?.[0]];

  if (from && to) {
    const meters = distanceMeters(from, to);
    const finding = findingFor('store_replaced', {
      ...owner,
      kilometers: Math.round(meters / 1000),
    });

    return meters > FAR_METERS ? { severity: 'error', finding } : undefined;
  }

  return differs(draft.details.formattedAddress, stored.formattedAddress)
    ? { severity: 'warning', finding: findingFor('store_replaced.by_address', owner) }
    : undefined;
}
