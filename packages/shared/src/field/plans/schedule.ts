import { type SQL, sql } from 'drizzle-orm';
import { type PlanRuleRow, planRules } from '../../base/db/schema/plans.ts';
import { addDays } from '../../base/kernel/calendar.ts';
import { DAY_MS } from '../../base/kernel/clock.ts';
import { unique } from '../../base/kernel/lists.ts';
import { ok, refusalFor, refuse, type Refused, type Result } from '../../base/kernel/result.ts';

// Dates are counted as whole days, so no time zone and no summer time can reach this.

export type Schedule = Pick<
  PlanRuleRow,
  'from' | 'to' | 'date' | 'weekdays' | 'weeksOfMonth' | 'everyWeeks'
>;

/** Since a Monday, so that each seven are one week. */
function dayNumberOf(date: string): number {
  return (Date.parse(date) - Date.UTC(1900, 0, 1)) / DAY_MS;
}

export function weekNumberOf(date: string): number {
  return Math.floor(dayNumberOf(date) / 7);
}

export function fallsOn(
  { from, to, date, weekdays, weeksOfMonth, everyWeeks }: Schedule,
  day: string,
): boolean {
  if (date) return date === day;
  if (day < from || (to && day > to) || !weekdays?.includes((dayNumberOf(day) % 7) + 1))
    return false;
  if (weeksOfMonth) return weeksOfMonth.includes(Math.ceil(Number(day.slice(8)) / 7));

  return (weekNumberOf(day) - weekNumberOf(from)) % (everyWeeks ?? 1) === 0;
}

/** The same schedule without its days up to `last`. Null if that leaves none. */
export function afterDay<Rule extends Schedule>(rule: Rule, last: string): Rule | null {
  if (rule.date) return rule.date > last ? rule : null;
  if (rule.from > last) return rule;

  // A cycle counts from its start, which must therefore stay in one of its own weeks.
  const next = addDays(last, 1);
  const cycleWeeks = rule.everyWeeks ?? 1;
  const weeksInto = (weekNumberOf(next) - weekNumberOf(rule.from)) % cycleWeeks;
  const from =
    weeksInto === 0 ? next : addDays(next, 7 * (cycleWeeks - weeksInto) - (dayNumberOf(next) % 7));

  return rule.to && rule.to < from ? null : { ...rule, from };
}

function inOrder(numbers: number[] | null | undefined): number[] | null {
  return numbers ? unique(numbers).sort((one, other) => one - other) : null;
}

/** Checks what a schema cannot, and gives the stored form. */
export function toSchedule(typed: Partial<Schedule>): Result<Schedule> {
  const { date = null, from = date, to = null, everyWeeks = null } = typed;
  const [weekdays, weeksOfMonth] = [inOrder(typed.weekdays), inOrder(typed.weeksOfMonth)];
  const misfit = (field: string): Refused =>
    refuse(refusalFor('invalid_request.plan_schedule', { field }));

  if (date ? (weekdays ?? weeksOfMonth ?? everyWeeks) : !weekdays)
    return misfit(date ? 'date' : 'weekdays');
  if (weeksOfMonth && everyWeeks) return misfit('everyWeeks');
  if (!from) return misfit('from');
  if (to && to < from)
    return refuse(refusalFor('invalid_request.period_backwards', { field: 'from' }));

  return ok({ from, to, date, weekdays, weeksOfMonth, everyWeeks });
}

/** The rules that may still put a store on `date` or later. */
export function lastsUntil(date: string | SQL): SQL {
  return sql`coalesce(${planRules.date}, ${planRules.to}, 'infinity') >= ${date}`;
}
