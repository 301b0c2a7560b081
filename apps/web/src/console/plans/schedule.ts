import type { PlanRule, NewPlanRule } from '@fieldproof/shared/contracts/plans';
import { locale, t } from '@fieldproof/shared/contracts/words';
import { addDays, formatDate } from '../../ui/format.ts';
import { blankToNull } from '../parts/edits.ts';
import { listed } from '../parts/words.ts';

export const KINDS = {
  weekly: t('Every week'),
  monthly: t('In some weeks of the month'),
  cycle: t('Every few weeks'),
  once: t('On one date'),
};

export const WEEKDAYS = [1, 2, 3, 4, 5, 6, 7];

export const WEEKS_OF_MONTH = [1, 2, 3, 4, 5];

const A_MONDAY = '2024-01-01';

/** A schedule as it is typed. It keeps the values of the other kinds, for a change of mind. */
export interface ScheduleDraft {
  kind: keyof typeof KINDS;
  from: string;
  to: string;
  date: string;
  weekdays: number[];
  weeksOfMonth: number[];
  everyWeeks: string;
}

export function mondayOf(date: string): string {
  return addDays(date, -((new Date(date).getUTCDay() + 6) % 7));
}

export function weekdayName(weekday: number): string {
  return new Date(addDays(A_MONDAY, weekday - 1)).toLocaleDateString(locale(), {
    weekday: 'short',
    timeZone: 'UTC',
  });
}

function kindOf(rule?: PlanRule): ScheduleDraft['kind'] {
  if (rule?.date) return 'once';
  if (rule?.weeksOfMonth) return 'monthly';

  return (rule?.everyWeeks ?? 1) > 1 ? 'cycle' : 'weekly';
}

export function draftOf(rule: PlanRule | undefined, today: string): ScheduleDraft {
  return {
    kind: kindOf(rule),
    from: rule?.from ?? today,
    to: rule?.date ? '' : (rule?.to ?? ''),
    date: rule?.date ?? today,
    weekdays: rule?.weekdays ?? [],
    weeksOfMonth: rule?.weeksOfMonth ?? [],
    everyWeeks: String(rule?.everyWeeks ?? 2),
  };
}

/** Throws, in words for the person, when a choice is missing. */
export function scheduleOf(draft: ScheduleDraft): Omit<NewPlanRule, 'repId' | 'retailerIds'> {
  const { kind, from, weekdays } = draft;

  if (kind === 'once')
    return { date: draft.date, to: null, weekdays: null, weeksOfMonth: null, everyWeeks: null };
  if (weekdays.length === 0) throw new Error(t('Tick at least one day of the week.'));
  if (kind === 'monthly' && draft.weeksOfMonth.length === 0)
    throw new Error(t('Tick at least one week of the month.'));

  return {
    from,
    to: blankToNull(draft.to),
    date: null,
    weekdays,
    weeksOfMonth: kind === 'monthly' ? draft.weeksOfMonth : null,
    everyWeeks: kind === 'cycle' ? Number(draft.everyWeeks) : null,
  };
}

export function scheduleInWords(rule: PlanRule): string {
  const days = listed(rule.weekdays?.map(weekdayName) ?? []);

  return {
    once: t('Once, on {date}', { date: formatDate(rule.date ?? rule.from) }),
    monthly: t('{days}, in these weeks of the month: {weeksOfMonth}', {
      days,
      weeksOfMonth: listed(rule.weeksOfMonth?.map(String) ?? []),
    }),
    cycle: t('{days}, every {everyWeeks} weeks', { days, everyWeeks: rule.everyWeeks }),
    weekly: t('{days}, every week', { days }),
  }[kindOf(rule)];
}

export function periodInWords({ from, to }: { from: string; to: string | null }): string {
  if (from === to) return formatDate(from);

  return to
    ? t('{from} to {to}', { from: formatDate(from), to: formatDate(to) })
    : t('From {from}', { from: formatDate(from) });
}
