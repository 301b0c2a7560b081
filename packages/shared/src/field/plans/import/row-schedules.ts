import { fold } from '../../../base/kernel/fold.ts';
import { excerpt } from '../../../directory/imports/cells.ts';
import type { Schedule } from '../schedule.ts';
import { type DateOrder, looksLikeDate, readDate } from './dates.ts';
import type { PlanField, PlanReader } from './headers.ts';
import { MAX_STOP, readMarks, readWeekdays, readWeeks, readWhole } from './lists.ts';

/** A schedule as a row gives it, perhaps with no start. */
export interface RowSchedule extends Partial<Schedule> {
  /** Which week of a rolling cycle, from 1. */
  cycleWeek?: number;
  stop?: number;
}

interface Frequency {
  isOnce?: boolean;
  isDaily?: boolean;
  /** The weeks of the month that it names. */
  weeks?: number[];
  /** How many weeks of the month the row must name. */
  weekCount?: number;
  needsWeeks?: boolean;
  /** The length of a rolling cycle, which is never turned into weeks of the month. */
  cycleWeeks?: number;
}

const FREQUENCIES: [RegExp, Frequency][] = [
  [/^(once|agendad[oa])$/, { isOnce: true }],
  [/^(daily|harian|diari[oa])$/, { isDaily: true }],
  [/^(weekly|mingguan|f4plus)$/, {}],
  [/^(monthly|bulanan|mensal)$/, { needsWeeks: true }],
  [/^fortnightly1$/, { weeks: [1, 3, 5] }],
  [/^fortnightly2$/, { weeks: [2, 4] }],
  [/^f1$/, { needsWeeks: true, weekCount: 1 }],
  [/^f2$/, { needsWeeks: true, weekCount: 2 }],
  [/^f4$/, { weeks: [1, 2, 3, 4] }],
  [/^semanal$/, { cycleWeeks: 1 }],
  [/^(quinzenal|fortnightly|biweekly)$/, { cycleWeeks: 2 }],
  [/^quadris+emanal$/, { cycleWeeks: 4 }],
];

const EVERY_DAY = [1, 2, 3, 4, 5, 6, 7];
const WHEN_FIELDS: PlanField[] = [
  'from',
  'to',
  'date',
  'weeks',
  'weeksNote',
  'everyWeeks',
  'frequency',
];

function readFrequency(row: PlanReader): Frequency {
  const text = row.value('frequency');
  if (!text) return {};

  const word = fold(text.replace('+', 'plus'));

  return (
    FREQUENCIES.find(([words]) => words.test(word))?.[1] ??
    row.refuse('frequency', 'value_invalid.frequency', { text: excerpt(text) }) ??
    {}
  );
}

function readRepeats(
  row: PlanReader,
  frequency: Frequency,
  everyWeeks: number | undefined,
  hasStart: boolean,
): RowSchedule[] | undefined {
  const { cycleWeeks, weekCount, needsWeeks } = frequency;
  if (cycleWeeks === 1) return [{}];

  const weeks = readWeeks(row, cycleWeeks ?? 5);
  const quoted = { text: excerpt(row.value('frequency') ?? '') };
  if (row.isRefused) return undefined;

  if (cycleWeeks) {
    if (!weeks && !hasStart) return row.refuse('weeks', 'week_unsettled', quoted);

    return (weeks ?? [1]).map((cycleWeek) => ({ everyWeeks: cycleWeeks, cycleWeek }));
  }

  if (needsWeeks && (!weeks || weeks.length > (weekCount ?? 5)))
    return row.refuse('weeks', 'week_unsettled', quoted);

  const weeksOfMonth = frequency.weeks ?? weeks;
  const disagrees =
    weeks?.some((week) => !weeksOfMonth?.includes(week)) ||
    (weeks && weeks.length < (weekCount ?? 0)) ||
    (weeksOfMonth && (everyWeeks ?? 1) > 1);
  if (disagrees) return row.refuse('weeks', 'schedule_conflict');

  return [weeksOfMonth ? { weeksOfMonth } : { everyWeeks }];
}

/** One for each list that the row's store goes on. Undefined once the row is refused. */
export function readSchedules(row: PlanReader, order?: DateOrder): RowSchedule[] | undefined {
  const frequency = readFrequency(row);
  const everyWeeks = readWhole(row, 'everyWeeks', 52);
  const stop = readWhole(row, 'stop', MAX_STOP);
  const [from, to, onlyOn] = (['from', 'to', 'date'] as const).map((field) =>
    readDate(row, field, order),
  );

  if (onlyOn || frequency.isOnce || everyWeeks === 0) {
    const isInDays = !onlyOn && looksLikeDate(row.value('weekdays') ?? '');
    const date = onlyOn ?? (isInDays ? readDate(row, 'weekdays', order) : from);
    if (row.isRefused) return undefined;
    if (!date) return row.refuse('date', 'value_required.plan_date');

    // A single date beats the range, which is kept only if it is one.
    return [to && to < (from ?? date) ? { date, stop } : { date, from, to, stop }];
  }

  const { headers, columns } = row.table;
  const isBrazilian = fold(headers[columns.weekdays ?? -1] ?? '').startsWith('dia');
  const listed = readWeekdays(row, isBrazilian);
  const marks = readMarks(row);
  const repeats = readRepeats(row, frequency, everyWeeks, from !== undefined);
  if (row.isRefused || !repeats) return undefined;

  // Read as empty, a failed formula would plan the store for more days than were meant.
  const failed = WHEN_FIELDS.find((field) => row.hasFailed(field));
  if (failed) return row.refuse(failed, 'value_required.plan_days');

  const startDay = from && everyWeeks ? [new Date(from).getUTCDay() || 7] : undefined;
  const weekdays = listed ?? (frequency.isDaily ? EVERY_DAY : startDay);
  const days = marks.length > 0 ? marks : weekdays && [{ weekdays, stop }];
  if (!days) return row.refuse('weekdays', 'value_required.plan_days');

  return days.flatMap((day) => repeats.map((repeat) => ({ from, to, stop, ...day, ...repeat })));
}
