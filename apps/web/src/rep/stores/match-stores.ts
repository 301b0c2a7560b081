import { toAsciiDigits } from '@fieldproof/shared/contracts/digits';
import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { hasPin, type MaybePlaced } from '@fieldproof/shared/contracts/store-state';
import { locale } from '@fieldproof/shared/contracts/words';
import { distanceMeters } from '@fieldproof/shared/geo/distance';

const MIN_PHONE_DIGITS = 4;

export interface StoreQuery {
  /** A name, a code or a phone. */
  q?: string;
  postalCode?: string;
  near?: Point;
}

type Findable = MaybePlaced & Pick<Retailer, 'name' | 'code' | 'phone' | 'postalCode'>;

/** Without case, accents, spaces or punctuation, and with one kind of digit. */
function fold(text: string): string {
  return toAsciiDigits(text)
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]|[^\p{L}\p{M}\p{N}]/gu, '');
}

function textMatcher(typed: string): (store: Findable) => boolean {
  const words = typed.split(/\s+/).map(fold);

  // People dial a leading 0 or 00 that a stored number does not have.
  const digits = /^[\p{Nd}\p{Cf}\s()+./-]+$/u.test(typed) ? fold(typed).replace(/^0+/, '') : '';

  return (store) => {
    if (digits.length >= MIN_PHONE_DIGITS && store.phone?.includes(digits)) return true;

    const text = `${fold(store.name)} ${fold(store.code)}`;

    return words.every((word) => text.includes(word));
  };
}

/** The search of the phone's own stores: nearest first given a position, else by name. */
export function matchStores<Store extends Findable>(
  stores: Store[],
  { q, postalCode, near }: StoreQuery,
): Store[] {
  const matches = stores
    .filter(q ? textMatcher(q) : () => true)
    .filter((store) => !postalCode || fold(store.postalCode ?? '').startsWith(fold(postalCode)));

  if (!near) {
    const { compare } = new Intl.Collator(locale(), { numeric: true });

    return matches.sort((one, other) => compare(one.name, other.name));
  }

  return matches
    .map((store) => ({
      store,
      meters: hasPin(store) ? distanceMeters(near, store) : Number.MAX_VALUE,
    }))
    .sort((one, other) => one.meters - other.meters)
    .map(({ store }) => store);
}
