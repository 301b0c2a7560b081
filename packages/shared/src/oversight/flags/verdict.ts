import { SECOND_MS } from '../../base/kernel/clock.ts';
import { only, unique } from '../../base/kernel/lists.ts';
import { namesOf } from '../../contracts/fields.ts';
import type { FlagName } from '../../contracts/flags.ts';
import { roughMeters } from '../../field/tracks/fix.ts';
import type { Day, DayKey, DayRule, SeenVisit } from './day.ts';
import { jointVisits, sameRoute, sharedCode, sharedDevice } from './rules/company.ts';
import { passesBy, ROUTE_WINDOW_MS } from './rules/movement.ts';
import { rushedVisits } from './rules/pace.ts';
import {
  constantAccuracy,
  fixOnPin,
  ON_PIN_METERS,
  repeatedCoordinates,
} from './rules/positions.ts';
import { replayedDay } from './rules/replay.ts';
import { fixesBetween } from './rules/trail.ts';
import {
  drivingPast,
  outOfReach,
  routeAround,
  routeElsewhere,
  routeLeaps,
} from './rules/travel.ts';

const DAY_RULES = {
  impossible_travel: outOfReach,
  off_route: routeElsewhere,
  driving_past: drivingPast,
  route_leaps: routeLeaps,
  fix_on_pin: fixOnPin,
  repeated_coordinates: repeatedCoordinates,
  constant_accuracy: constantAccuracy,
  rushed_visits: rushedVisits,
  replayed_day: replayedDay,
  shared_code: sharedCode,
  shared_device: sharedDevice,
  same_route: sameRoute,
} satisfies Partial<Record<FlagName, DayRule>>;

type DayFlag = keyof typeof DAY_RULES;

/** Ending a route early deletes its points. A route that is gone disproves nothing. */
function routeOutlasts(day: Day, flag: DayFlag): boolean {
  const lastMs = day.visits.findLast(({ flags }) => flags[flag])?.fix.atMs ?? 0;

  return (day.route.at(-1)?.atMs ?? 0) > lastMs;
}

/** Whether a flag that its rule no longer raises is disproved. The others are beyond later data. */
const IS_DISPROVED: Partial<Record<DayFlag, (day: Day, visit: SeenVisit) => boolean>> = {
  off_route: ({ route }, visit) =>
    routeAround(route, visit).some((fix) => passesBy(visit.fix, fix)),
  driving_past: ({ route }, { fix }) =>
    fixesBetween(route, fix.atMs + 15 * SECOND_MS, fix.atMs + ROUTE_WINDOW_MS).length > 0,
  route_leaps: (day) => routeOutlasts(day, 'route_leaps'),
  constant_accuracy: ({ route }) => unique(route.map((fix) => fix.accuracyMeters)).length > 1,
  same_route: (day) =>
    routeOutlasts(day, 'same_route') && day.companions.every(({ route }) => route.length > 0),
  fix_on_pin: (_day, { fix, pin }) => roughMeters(fix, pin) > ON_PIN_METERS,
  replayed_day: ({ returns }, { flags }) =>
    returns.some(
      ({ localDate }) =>
        flags.replayed_day?.reason === 'replayed_day' &&
        flags.replayed_day.params.date === localDate,
    ),
};

export interface Verdict {
  /** What each of the day's visits should now have, by its id. */
  visits: Map<string, Pick<SeenVisit, 'flags' | 'jointIds'>>;
  /** Other days that this one has shown something about, and that must be judged again. */
  implicated: DayKey[];
}

/** Pure, and the same in whatever order the day's visits and points arrived. */
export function judgeDay(day: Day, disabled: readonly FlagName[]): Verdict {
  const visits = new Map(
    day.visits.map(({ id, flags, jointIds }) => [id, { flags: { ...flags }, jointIds }]),
  );
  const others: SeenVisit[] = [];

  for (const flag of namesOf(DAY_RULES).filter((name) => !disabled.includes(name))) {
    const doubts = Map.groupBy(DAY_RULES[flag](day), ({ visit }) => visit.id);

    for (const visit of day.visits) {
      const { flags } = visits.get(visit.id) ?? visit;
      const why = doubts.get(visit.id)?.[0]?.why;

      if (why) {
        flags[flag] = why;
      } else if (flags[flag] && IS_DISPROVED[flag]?.(day, visit)) {
        delete flags[flag];
        others.push(
          ...day.companions.flatMap((each) => each.visits).filter((other) => other.flags[flag]),
        );
      }
    }

    others.push(
      ...[...doubts.values()].map((each) => only(each).visit).filter(({ flags }) => !flags[flag]),
    );
  }

  for (const { visit, withId } of jointVisits(day)) {
    const own = visits.get(visit.id);

    if (own) own.jointIds = unique([...own.jointIds, withId]).sort();
    else if (!visit.jointIds.includes(withId)) others.push(visit);
  }

  const implicated = others
    .filter(({ id }) => !visits.has(id))
    .map(({ repId, localDate }) => ({ repId, date: localDate }));

  return { visits, implicated };
}
