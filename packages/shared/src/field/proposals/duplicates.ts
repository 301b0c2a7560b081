import { foldedWords } from '../../base/kernel/fold.ts';
import { indexBy } from '../../base/kernel/lists.ts';
import { samePhone } from '../../base/kernel/phone-key.ts';
import type { Duplicate, Likeness, Proposal } from '../../contracts/proposals.ts';
import type { Retailer, RetailerQuery } from '../../contracts/retailers.ts';
import { storePin } from '../../contracts/store-state.ts';
import { nameKeyOf, spellingsOf } from '../../directory/retailers/search-keys.ts';
import { type SearchDeps, searchRetailers } from '../../directory/retailers/search.ts';
import { distanceMeters } from '../../geo/distance.ts';

export const SAME_SPOT_METERS = 75;

/** Further off, a namesake is another shop. */
const SAME_NAME_METERS = 2000;

const CANDIDATES_PER_SEARCH = 50;
const MAX_DUPLICATES = 10;

const WEIGHTS: Record<Likeness, number> = { phone: 4, name: 2, place: 1 };

/** The same but for spacing, or every word of the shorter is in the longer, give or take a slip. */
function isLikeName(one: string, other: string): boolean {
  if (nameKeyOf(one) === nameKeyOf(other)) return true;

  const [fewer = [], more = []] = [one, other]
    .map(foldedWords)
    .toSorted((a, b) => a.length - b.length);

  return (
    fewer.length > 0 &&
    fewer.every((word) => spellingsOf(word).some((spelling) => more.includes(spelling)))
  );
}

function compare(proposal: Proposal, name: string, retailer: Retailer): Duplicate {
  const pin = storePin(retailer);
  const meters = pin && distanceMeters(pin, proposal.location);
  const phone = proposal.phone ?? proposal.retailer?.phone;
  const matches: Likeness[] = [];

  if (phone && samePhone(retailer.phone ?? null, phone)) matches.push('phone');
  if ((meters ?? 0) <= SAME_NAME_METERS && isLikeName(name, retailer.name)) matches.push('name');
  if (meters !== null && meters <= SAME_SPOT_METERS) matches.push('place');

  return { retailer, matches, distanceMeters: meters ?? undefined };
}

const weightOf = ({ matches }: Duplicate): number =>
  matches.reduce((sum, likeness) => sum + WEIGHTS[likeness], 0);

/** Other stores that may be the one that is meant, the likeliest first. */
export async function findDuplicates(deps: SearchDeps, proposal: Proposal): Promise<Duplicate[]> {
  const { location, retailer } = proposal;
  const name = retailer?.name ?? proposal.name ?? '';
  const phone = proposal.phone ?? retailer?.phone;
  const near = `${location.latitude.toFixed(7)},${location.longitude.toFixed(7)}`;

  const searches: RetailerQuery[] = [
    { near },
    { q: name, near },
    { q: name, placed: false },
    ...(phone ? [{ q: phone, placed: 'any' } as const] : []),
  ];

  const candidates: Retailer[] = [];

  for (const search of searches) {
    const found = await searchRetailers(deps, { ...search, limit: CANDIDATES_PER_SEARCH });

    if (found.ok) candidates.push(...found.value.data);
  }

  return [...indexBy(candidates, ({ id }) => id).values()]
    .filter(({ id }) => id !== proposal.retailerId)
    .map((candidate) => compare(proposal, name, candidate))
    .filter(({ matches }) => matches.length > 0)
    .toSorted(
      (a, b) => weightOf(b) - weightOf(a) || (a.distanceMeters ?? 0) - (b.distanceMeters ?? 0),
    )
    .slice(0, MAX_DUPLICATES);
}
