import { MINUTE_MS, SECOND_MS } from '../../../base/kernel/clock.ts';
import { unique } from '../../../base/kernel/lists.ts';
import { type Fix, roughMeters, secondsBetween } from '../../../field/tracks/fix.ts';
import {
  type Companion,
  type Day,
  type Doubt,
  doubtAll,
  inPairs,
  inTimeOrder,
  type SeenVisit,
} from '../day.ts';
import { fixesBetween, metersBeyondError } from './trail.ts';

// Two sign-ins should be two people, each with a phone of their own.

/** Two visits to one store this close together were made in company. */
export const TOGETHER_MS = 15 * MINUTE_MS;

/** A fix is compared with the other route's fixes this close in time. */
const SAME_MOMENT_MS = 90 * SECOND_MS;
const SAME_PLACE_METERS = 30;
const MIN_MATCHED_FIXES = 10;
const MIN_MATCHED_SHARE = 0.8;

/** Two people who only met at a store stood together, but went nowhere together. */
const MIN_SHARED_METERS = 300;
const MIN_SHARED_MS = 15 * MINUTE_MS;

/** Each of the day's visits with the companion's visits that were made beside it. */
function meetings({ visits }: Day, companion: Companion): [SeenVisit, SeenVisit][] {
  return visits.flatMap((own) =>
    companion.visits
      .filter(
        (other) =>
          other.retailerId === own.retailerId &&
          Math.abs(other.fix.atMs - own.fix.atMs) <= TOGETHER_MS,
      )
      .map((other): [SeenVisit, SeenVisit] => [own, other]),
  );
}

/** Once two visits are joint they stay so, whoever manages whom later. */
function isJoint(companion: Companion, [own]: [SeenVisit, SeenVisit]): boolean {
  return own.jointIds.includes(companion.id) || (companion.isInLine && !own.flags.shared_code);
}

/** The visits that a rep and their manager made together, on both sides. */
export function jointVisits(day: Day): { visit: SeenVisit; withId: string }[] {
  return day.companions.flatMap((companion) =>
    meetings(day, companion)
      .filter((pair) => isJoint(companion, pair))
      .flatMap(([own, other]) => [
        { visit: own, withId: companion.id },
        { visit: other, withId: day.repId },
      ]),
  );
}

export function sharedCode(day: Day): Doubt[] {
  return day.companions.flatMap((companion) => {
    const sharing = day.visits.flatMap((own) =>
      companion.visits
        .filter(
          (other) =>
            own.codeStep !== null &&
            other.codeStep === own.codeStep &&
            other.retailerId === own.retailerId,
        )
        .map((other): [SeenVisit, SeenVisit] => [own, other]),
    );

    return doubtAll(sharing.filter((pair) => !isJoint(companion, pair)).flat(), {
      reason: 'shared_code',
      params: {},
    });
  });
}

/** A phone may be handed on at the end of a shift. It does not go back and forth, nor on at one counter. */
export function sharedDevice({ visits, onSameDevice }: Day): Doubt[] {
  const byDevice = Map.groupBy(
    inTimeOrder<SeenVisit>([...visits, ...onSameDevice]),
    ({ deviceId }) => deviceId,
  );
  byDevice.delete(null);

  return [...byDevice.values()].flatMap((made) => {
    const changes = inPairs(made).filter(([one, next]) => one.repId !== next.repId);
    const people = unique(made.map(({ repId }) => repId)).length;

    const isAtOneCounter = changes.some(
      ([one, next]) =>
        one.retailerId === next.retailerId && next.fix.atMs - one.fix.atMs <= TOGETHER_MS,
    );

    return changes.length >= people || isAtOneCounter
      ? doubtAll(made, { reason: 'shared_device', params: { people, changes: changes.length } })
      : [];
  });
}

/** Whether the other phone was at this fix's place. Null where it has no fix from about then. */
function isBeside(fix: Fix, other: Fix[]): boolean | null {
  const around = fixesBetween(other, fix.atMs - SAME_MOMENT_MS, fix.atMs + SAME_MOMENT_MS);
  if (around.length === 0) return null;

  // Two trackers in one vehicle report at different moments, each between the other's fixes.
  const liesBetween = ([from, to]: [Fix, Fix]): boolean =>
    roughMeters(from, fix) + roughMeters(fix, to) <= 1.2 * roughMeters(from, to);

  return (
    around.some((each) => metersBeyondError(fix, each) <= SAME_PLACE_METERS) ||
    inPairs(around).some(liesBetween)
  );
}

/** For how long two routes ran together, or null if they did not. */
function secondsTogether(route: Fix[], other: Fix[]): number | null {
  const compared = route
    .map((fix) => ({ fix, isBeside: isBeside(fix, other) }))
    .filter((each) => each.isBeside !== null);
  const matched = compared.filter((each) => each.isBeside).map(({ fix }) => fix);
  const [first, last] = [matched[0], matched.at(-1)];

  if (
    !first ||
    !last ||
    matched.length < Math.max(MIN_MATCHED_FIXES, MIN_MATCHED_SHARE * compared.length)
  )
    return null;

  const meters = matched.reduce((most, fix) => Math.max(most, metersBeyondError(first, fix)), 0);

  return meters >= MIN_SHARED_METERS && last.atMs - first.atMs >= MIN_SHARED_MS
    ? secondsBetween(first, last)
    : null;
}

export function sameRoute(day: Day): Doubt[] {
  return day.companions.flatMap((companion) => {
    const met = meetings(day, companion).filter((pair) => !isJoint(companion, pair));

    // In one order on both sides, so that the two days agree.
    const [one, other] =
      day.repId < companion.id ? [day.route, companion.route] : [companion.route, day.route];
    const seconds = met.length > 0 ? secondsTogether(one, other) : null;

    return seconds
      ? doubtAll(unique(met.flat()), { reason: 'same_route', params: { seconds } })
      : [];
  });
}
