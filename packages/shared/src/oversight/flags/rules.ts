import { isPresent } from '../../base/kernel/lists.ts';
import type { FlagName } from '../../contracts/reviews.ts';
import type { FlagFacts, Flags, RelatedVisit } from './facts.ts';
import { impossibleTravel, offRoute } from './movement.ts';
import { whenInWords } from './wording.ts';

/** Gives the reason for its flag, or null. */
type Rule = (facts: FlagFacts) => string | null;

function travelReason({ fix }: FlagFacts, other: RelatedVisit | null): string | null {
  return other && impossibleTravel(fix, { ...other.fix, retailerName: other.retailerName });
}

/** The flags that need more than the submission itself. The others are set when it is judged. */
const RULES = {
  impossible_travel: (facts) =>
    travelReason(facts, facts.previous) ?? travelReason(facts, facts.next),

  repeated_coordinates: ({ fix, earlierTwin: twin }) =>
    twin &&
    `The coordinates match, to the last digit, those of the same person's visit to ` +
      `${twin.retailerName} ${whenInWords(twin.fix, fix)}. Real fixes differ.`,

  off_route: ({ fix, fixesAround }) => fixesAround && offRoute(fix, fixesAround),

  shared_code: ({ codeSharers }) =>
    codeSharers && 'Someone else logged a visit to this store with the very same code.',

  store_phone_is_staff: ({ isPhoneOfStaff }) =>
    isPhoneOfStaff ? "The store's phone number is also that of a member of staff." : null,

  pin_recently_moved: ({ fix, lastMove }) =>
    lastMove && `The store's ${lastMove.kind} was changed ${whenInWords(lastMove, fix)}.`,

  self_enrolled({ enrolledAuthenticator, setPhone }) {
    if (enrolledAuthenticator)
      return 'The submitter enrolled this authenticator and saw its secret.';

    return setPhone
      ? "The submitter set the store's phone number, on which this proof rests."
      : null;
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
