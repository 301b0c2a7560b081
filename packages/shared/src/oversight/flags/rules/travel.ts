import { MINUTE_MS, SECOND_MS } from '../../../base/kernel/clock.ts';
import { unique } from '../../../base/kernel/lists.ts';
import { type Fix, roughMeters, secondsBetween } from '../../../field/tracks/fix.ts';
import { type Day, type Doubt, inPairs, inTimeOrder, type SeenVisit } from '../day.ts';
import { impossibleTravel, offRoute, ROUTE_WINDOW_MS } from './movement.ts';
import { fixesBetween, metersBeyondError, trailOf } from './trail.ts';

// A body has to get from one shop to the next, and to stop at each.

const KMH_PER_METER_A_SECOND = 3.6;

/** Faster than anyone walks or parks. */
const MOVING_METERS_PER_SECOND = 15 / KMH_PER_METER_A_SECOND;

/** Closer in time, a fix's error is all that it shows. Further off, a short stop may lie between. */
const PASSING_FROM_MS = 15 * SECOND_MS;
const PASSING_TO_MS = 150 * SECOND_MS;

/** Shorter steps are Wi-Fi changing its mind. */
const MIN_LEAP_METERS = 400;
const AT_STORE_METERS = 200;

/** In a straight line: the most on a road, and the most from standing at one door to standing at another. */
const ROAD_METERS_PER_SECOND = 150 / KMH_PER_METER_A_SECOND;
const DOOR_TO_DOOR_METERS_PER_SECOND = 50 / KMH_PER_METER_A_SECOND;

/** A longer trip may be on a motorway, or by train. */
const MAX_DOOR_TO_DOOR_MS = 5 * MINUTE_MS;
const STANDING_MS = MINUTE_MS;
const STANDING_METERS = 60;

/** How long before its visit a rep may have got to the store. */
const ARRIVAL_MS = 45 * MINUTE_MS;

export function outOfReach({ visits, neighbours }: Day): Doubt[] {
  return inPairs(inTimeOrder([...visits, ...neighbours])).flatMap(([earlier, later]) =>
    [[later, earlier] as const, [earlier, later] as const].flatMap(([visit, other]) => {
      const why = impossibleTravel(visit.fix, { ...other.fix, retailerName: other.retailerName });

      return why ? [{ visit, why }] : [];
    }),
  );
}

export function routeAround(route: Fix[], { fix }: SeenVisit): Fix[] {
  return fixesBetween(route, fix.atMs - ROUTE_WINDOW_MS, fix.atMs + ROUTE_WINDOW_MS);
}

export function routeElsewhere({ visits, route }: Day): Doubt[] {
  return visits.flatMap((visit) => {
    const why = offRoute(visit.fix, routeAround(route, visit));

    return why ? [{ visit, why }] : [];
  });
}

/** A rep may finish the form while riding off, and a stray fix does not undo a stay. */
function hasStayed(trail: Fix[], fix: Fix): boolean {
  const around = fixesBetween(trail, fix.atMs - ROUTE_WINDOW_MS, fix.atMs + ROUTE_WINDOW_MS);

  return around
    .filter((other) => roughMeters(fix, other) <= AT_STORE_METERS)
    .some((other) => stands(trail, other, 1));
}

export function drivingPast(day: Day): Doubt[] {
  const trail = trailOf(day);

  return day.visits.flatMap((visit): Doubt[] => {
    const { fix } = visit;
    const before = fixesBetween(trail, fix.atMs - PASSING_TO_MS, fix.atMs - PASSING_FROM_MS).at(-1);
    const after = fixesBetween(trail, fix.atMs + PASSING_FROM_MS, fix.atMs + PASSING_TO_MS)[0];
    if (!before || !after) return [];

    const isMoving = (from: Fix, to: Fix): boolean =>
      metersBeyondError(from, to) > MOVING_METERS_PER_SECOND * secondsBetween(from, to);

    // Right through as well, or it may be the visit's own fix that jumped.
    if (!isMoving(before, fix) || !isMoving(fix, after) || !isMoving(before, after)) return [];

    if (hasStayed(trail, fix)) return [];

    const seconds = secondsBetween(before, after);
    const kmh = Math.round((roughMeters(before, after) / seconds) * KMH_PER_METER_A_SECOND);

    return [{ visit, why: { reason: 'driving_past', params: { kmh, seconds } } }];
  });
}

/** Whether the phone stayed by `fix` for a minute, looking back in time or on. */
function stands(trail: Fix[], fix: Fix, direction: -1 | 1): boolean {
  const farMs = fix.atMs + direction * MAX_DOOR_TO_DOOR_MS;
  const around = fixesBetween(trail, Math.min(fix.atMs, farMs), Math.max(fix.atMs, farMs));
  const outward = direction > 0 ? around : around.toReversed();
  const first = outward.find((other) => Math.abs(other.atMs - fix.atMs) >= STANDING_MS);

  return first !== undefined && roughMeters(fix, first) <= STANDING_METERS;
}

function isLeap(trail: Fix[], from: Fix, to: Fix): boolean {
  const meters = metersBeyondError(from, to);
  const seconds = secondsBetween(from, to);

  if (meters < MIN_LEAP_METERS) return false;
  if (meters > ROAD_METERS_PER_SECOND * seconds) return true;

  return (
    to.atMs - from.atMs <= MAX_DOOR_TO_DOOR_MS &&
    meters > DOOR_TO_DOOR_METERS_PER_SECOND * seconds &&
    stands(trail, from, -1) &&
    stands(trail, to, 1)
  );
}

/** The step by which the trail first came to the store. A phone that jumps off and back was there before. */
function leapTo(trail: Fix[], { fix }: SeenVisit): [Fix, Fix] | undefined {
  const approach = fixesBetween(trail, fix.atMs - ARRIVAL_MS, fix.atMs);
  const landing = approach.find((each) => roughMeters(each, fix) <= AT_STORE_METERS) ?? fix;
  const takeOff = fixesBetween(trail, landing.atMs - ARRIVAL_MS, landing.atMs - 1).at(-1);
  const isThere =
    landing !== fix ||
    fixesBetween(trail, fix.atMs, fix.atMs + ROUTE_WINDOW_MS).some(
      (each) => roughMeters(each, fix) <= AT_STORE_METERS,
    );

  return isThere && takeOff && isLeap(trail, takeOff, landing) ? [takeOff, landing] : undefined;
}

/** One leap is a phone that found the sky again, after a tunnel or a basement. */
export function routeLeaps(day: Day): Doubt[] {
  const trail = trailOf(day);

  const leaps = day.visits.flatMap((visit) => {
    const step = leapTo(trail, visit);

    return step ? [{ visit, from: step[0], to: step[1] }] : [];
  });

  const count = unique(leaps.map(({ from }) => from.atMs)).length;
  if (count < 2) return [];

  return leaps.map(({ visit, from, to }) => ({
    visit,
    why: {
      reason: 'route_leaps',
      params: {
        leaps: count,
        meters: Math.round(roughMeters(from, to)),
        seconds: secondsBetween(from, to),
      },
    },
  }));
}
