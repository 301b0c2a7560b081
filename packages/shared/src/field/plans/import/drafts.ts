import type { PlanRuleRow } from '../../../base/db/schema/plans.ts';
import { addDays, localDateOf } from '../../../base/kernel/calendar.ts';
import { only } from '../../../base/kernel/lists.ts';
import { MAX_STORES_PER_RULE } from '../../../contracts/plans.ts';
import { tidy } from '../../../directory/imports/cells.ts';
import { type Schedule, weekNumberOf } from '../schedule.ts';
import type { Named, Planned } from './finders.ts';
import type { PlanReader } from './headers.ts';
import type { RowSchedule } from './row-schedules.ts';

/** A row that was understood. */
export interface PlanLine {
  row: PlanReader;
  person: Planned;
  name: string | null;
  stores: Named[];
  schedules: RowSchedule[];
}

/** A rule as the file has it. */
export interface Draft {
  person: Planned;
  name: string | null;
  /** What the `rule` column says: in an export, the stored rule's id. */
  label?: string | null;
  schedule: Schedule;
  /** If not, it is the same rule whenever it was first imported. */
  hasStart: boolean;
  stops: Map<string, { store: Named; stop: number; rowNumber: number }>;
}

/** Equal for schedules with the same days, from the same start if that counts. */
function scheduleKey(schedule: Schedule, withStart: boolean): string {
  const { date, from, to, weekdays, weeksOfMonth } = schedule;
  const everyWeeks = schedule.everyWeeks ?? 1;
  const start = withStart ? from : weekNumberOf(from) % everyWeeks;

  return date ?? JSON.stringify([start, to, weekdays, weeksOfMonth, everyWeeks]);
}

/** The stored rule has the draft's name and days, whatever its stores. */
export function isAlike(rule: PlanRuleRow, { name, schedule, hasStart }: Draft): boolean {
  return (
    (rule.name && tidy(rule.name)) === name &&
    scheduleKey(rule, hasStart) === scheduleKey(schedule, hasStart)
  );
}

/** The id of the rule that each draft was exported as. If its rows have split, the unedited ones keep it. */
export function exportedIdsOf(
  drafts: Draft[],
  storedByRep: Map<string, PlanRuleRow[]>,
): Map<Draft, string> {
  const byRule = Map.groupBy(drafts, ({ person, label }) =>
    storedByRep.get(person.id)?.find(({ id }) => id === label),
  );

  return new Map(
    [...byRule].flatMap(([rule, own]) =>
      rule ? [[own.find((draft) => isAlike(rule, draft)) ?? only(own), rule.id] as const] : [],
    ),
  );
}

export function storesOf({ stops }: Draft): Named[] {
  return [...stops.values()].sort((one, other) => one.stop - other.stop).map(({ store }) => store);
}

function scheduleOf(typed: RowSchedule, start: string): Schedule {
  const { date = null, to = null, weekdays = null, weeksOfMonth = null, everyWeeks = null } = typed;
  const first = typed.from ?? date ?? start;
  const weeksLater = (typed.cycleWeek ?? 1) - 1;
  const daysSinceMonday = (new Date(first).getUTCDay() + 6) % 7;
  const from = weeksLater > 0 ? addDays(first, 7 * weeksLater - daysSinceMonday) : first;

  return { from, to, date, weekdays, weeksOfMonth, everyWeeks };
}

/** A cycle with no start keeps counting from the day on which it was first imported. */
function cycleStartOf({ person, name }: PlanLine, stored: PlanRuleRow[]): string {
  const first = stored.find((rule) => rule.name === name && (rule.everyWeeks ?? 1) > 1);

  return first ? localDateOf(first.createdAt, person.timeZone) : person.today;
}

/** Gathers rows into rules, and gives each row's rules by its number, in the file's order. */
export function draftRules(
  lines: PlanLine[],
  storedByRep: Map<string, PlanRuleRow[]>,
): Map<number, Draft[]> {
  const byKey = new Map<string, Draft>();
  const byRow = new Map<number, Draft[]>();
  const toldOfCycle = new Set<string>();

  function draftFor(line: PlanLine, typed: RowSchedule): { key: string; draft: Draft } {
    const { row, person, name } = line;
    const hasStart = Boolean(typed.from);
    const isLooseCycle = !hasStart && (typed.everyWeeks ?? 1) > 1;
    const start = isLooseCycle
      ? cycleStartOf(line, storedByRep.get(person.id) ?? [])
      : person.today;
    const schedule = scheduleOf(typed, start);
    const days = scheduleKey(schedule, hasStart);
    const label = row.value('rule');
    const key = JSON.stringify([person.id, name, label, days]);

    if (isLooseCycle && !toldOfCycle.has(person.id)) {
      toldOfCycle.add(person.id);
      row.warn('weeks', 'cycle_assumed', { date: start });
    }

    return {
      key,
      draft: byKey.get(key) ?? { person, name, label, schedule, hasStart, stops: new Map() },
    };
  }

  for (const line of lines) {
    const { row, stores } = line;
    const targets = line.schedules.map((typed) => ({ ...draftFor(line, typed), stop: typed.stop }));

    for (const { draft } of targets) {
      const { from, to } = draft.schedule;
      const size = draft.stops.size + stores.filter(({ id }) => !draft.stops.has(id)).length;

      if (row.isRefused) break;
      if (to && to < from) row.refuse('to', 'schedule_conflict.ended', { from, to });
      if (size > MAX_STORES_PER_RULE)
        row.refuse(null, 'too_many_stores', { maximum: MAX_STORES_PER_RULE });
    }

    if (row.isRefused) continue;

    let firstRow: number | undefined;

    for (const { key, draft, stop = Number.MAX_SAFE_INTEGER } of targets) {
      byKey.set(key, draft);

      for (const store of stores) {
        const earlier = draft.stops.get(store.id);

        if (earlier) firstRow = earlier.rowNumber;
        else draft.stops.set(store.id, { store, stop, rowNumber: row.number });
      }
    }

    if (firstRow) row.warn(null, 'row_repeated.plan', { firstRow });
    byRow.set(
      row.number,
      targets.map(({ draft }) => draft),
    );
  }

  return byRow;
}
