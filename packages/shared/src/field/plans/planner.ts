import type { DaysOffRow, PlanDayRow, PlanRuleRow } from '../../base/db/schema/plans.ts';
import { unique } from '../../base/kernel/lists.ts';
import { type AreaPath, liesIn } from '../../org/areas/paths.ts';
import { fallsOn, type Schedule } from './schedule.ts';

export interface PlanFacts {
  /** In the order in which their stores come. */
  rules: (Schedule & Pick<PlanRuleRow, 'repId' | 'retailerIds'>)[];
  daysOff: Omit<DaysOffRow, 'id' | 'reason'>[];
  people: Map<string, AreaPath & { active: boolean }>;
  /** Those that have not been deleted. */
  stores: Map<string, AreaPath & { areaId: string | null }>;
  /** Days that were fixed before their leave was given. Their calls stay, and go to no stand-in. */
  keptDays: Pick<PlanDayRow, 'repId' | 'date'>[];
}

export type Calls = Pick<PlanDayRow, 'retailerIds' | 'areaIds' | 'isOff'>;

/** Gives a function that says what the rules put on a person's day. Pure. */
export function createPlanner({
  rules,
  daysOff,
  people,
  stores,
  keptDays,
}: PlanFacts): (repId: string, date: string) => Calls {
  const rulesByRep = Map.groupBy(rules, ({ repId }) => repId);
  const offByRep = Map.groupBy(daysOff, ({ repId }) => repId);
  const offByStandIn = Map.groupBy(daysOff, ({ standInId }) => standInId);
  const kept = new Set(keptDays.map(({ repId, date }) => repId + date));

  return (repId, date) => {
    const during = (all: PlanFacts['daysOff'] = []): PlanFacts['daysOff'] =>
      all.filter(({ from, to }) => from <= date && date <= to);

    const holidays = during(offByRep.get(null));
    const hasHoliday = (place: AreaPath = {}): boolean =>
      holidays.some((area) => liesIn(place, area));

    /** Their own, and then those of whoever they stand in for, who may be a stand-in too. */
    function callsOf(id: string, seen: Set<string>): string[] {
      if (seen.has(id) || hasHoliday(people.get(id))) return [];
      seen.add(id);

      const own = people.get(id)?.active ? (rulesByRep.get(id) ?? []) : [];

      // Of two leaves that overlap, the first with a stand-in decides.
      const absent = during(offByStandIn.get(id)).filter(
        (leave) => during(offByRep.get(leave.repId)).find(({ standInId }) => standInId) === leave,
      );

      return [
        ...own.filter((rule) => fallsOn(rule, date)).flatMap(({ retailerIds }) => retailerIds),
        ...absent.flatMap((leave) =>
          leave.repId && !kept.has(leave.repId + date) ? callsOf(leave.repId, seen) : [],
        ),
      ];
    }

    const isAway = during(offByRep.get(repId)).length > 0 || hasHoliday(people.get(repId));
    const wanted =
      isAway || !people.get(repId)?.active
        ? []
        : unique(callsOf(repId, new Set())).filter((id) => stores.has(id));
    const retailerIds = wanted.filter((id) => !hasHoliday(stores.get(id)));

    return {
      retailerIds,
      areaIds: retailerIds.map((id) => stores.get(id)?.areaId ?? null),
      isOff: isAway || (wanted.length > 0 && retailerIds.length === 0),
    };
  };
}
