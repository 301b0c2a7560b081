import { isPresent } from '../../base/kernel/lists.ts';
import type { FlagReason, Flags } from '../../contracts/catalogue/flag-reasons.ts';
import type { FlagName } from '../../contracts/reviews.ts';
import { secondsFrom } from '../../field/tracks/fix.ts';
import type { FlagFacts, RelatedVisit } from './facts.ts';
import { impossibleTravel, offRoute } from './movement.ts';

/** Gives the reason for its flag, or null. */
type Rule = (facts: FlagFacts) => FlagReason | null;

function travelReason({ fix }: FlagFacts, other: RelatedVisit | null): FlagReason | null {
  return other && impossibleTravel(fix, { ...other.fix, retailerName: other.retailerName });
}

/** The flags that need more than the submission itself. The others are set when it is judged. */
const RULES = {
  impossible_travel: (facts) =>
    travelReason(facts, facts.previous) ?? travelReason(facts, facts.next),

  repeated_coordinates: ({ fix, earlierTwin: twin }) =>
    twin && {
      reason: 'repeated_coordinates',
      params: { retailerName: twin.retailerName, secondsLater: secondsFrom(fix, twin.fix) },
    },

  off_route: ({ fix, fixesAround }) => fixesAround && offRoute(fix, fixesAround),

  shared_code: ({ codeSharers }) => codeSharers && { reason: 'shared_code', params: {} },

  store_phone_is_staff: ({ isPhoneOfStaff }) =>
    isPhoneOfStaff ? { reason: 'store_phone_is_staff', params: {} } : null,

  pin_recently_moved: ({ fix, lastMove }) =>
    lastMove && {
      reason: 'pin_recently_moved',
      params: { changed: lastMove.kind, secondsLater: secondsFrom(fix, lastMove) },
    },

  self_enrolled({ enrolledAuthenticator, setPhone }) {
    if (enrolledAuthenticator) return { reason: 'self_enrolled.authenticator', params: {} };

    return setPhone ? { reason: 'self_enrolled.phone', params: {} } : null;
  },
} satisfies Partial<Record<FlagName, Rule>>;

/** The flags that a visit deserves and does not have yet, with their reasons. */
export function newFlags(facts: FlagFacts): Flags {
  const raised = Object.entries(RULES)
    .filter(([name]) => !(name in facts.flags))
    .map(([name, rule]) => [name, rule(facts)] as const);

  return Object.fromEntries(raised.filter(([, reason]) => reason));
}

/** The other visits that this one puts in doubt, and that lack the flag for it. */
export function implicatedVisitIds(facts: FlagFacts): string[] {
  const lacking = (flag: FlagName, others: (RelatedVisit | null)[]): string[] =>
    others.filter(isPresent).flatMap((other) => (flag in other.flags ? [] : [other.id]));

  const outOfReach = [facts.previous, facts.next].filter((other) => travelReason(facts, other));

  return [
    ...lacking('impossible_travel', outOfReach),
    ...lacking('repeated_coordinates', [facts.laterTwin]),
    ...lacking('shared_code', facts.codeSharers ?? []),
  ];
}
