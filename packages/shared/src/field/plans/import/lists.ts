import { fold, foldedWords } from '../../../base/kernel/fold.ts';
import { unique } from '../../../base/kernel/lists.ts';
import { WEEKDAY_FIELDS } from '../../../contracts/imports.ts';
import { excerpt } from '../../../directory/imports/cells.ts';
import { looksLikeDate } from './dates.ts';
import { DAY_NAMES, type PlanField, type PlanReader } from './headers.ts';

export const MAX_STOP = 9999;

const JOINING_WORDS = new Set(['and', 'dan', 'e', 'y', 'hari']);
const RANGE = /\s*(?:[-–]|\bs[/.]?d\b|\sto\s|\sa\s|\sà\s|\saté\s)\s*/i;
const WEEK_WORD = /(?:minggu|weeks?|semanas?|\bke\b-?|\b[wms](?=\d))|[ªº°]/gi;
const ODD_OR_EVEN = /ganjil|genap/i;
const MARKED = /^(x|y|yes|ya|v|s|sim|true|[✓✔√×]\ufe0f?)$/i;
const UNMARKED = /^(0|n|no|não|tidak|false)$/i;

/** The fifth week is neither odd nor even to those who plan this way. */
const NAMED_WEEKS: [RegExp, number[]][] = [
  [/^(ganjil|odd|impar(es)?)$/, [1, 3]],
  [/^(genap|even|par(es)?)$/, [2, 4]],
  [/^ganjil(dan)?genap$/, [1, 2, 3, 4]],
  [/^(setiap|tiap|semua|every|all|todas?)?$/, []],
];

/** Any mark divides the items, since a spreadsheet saves `1,3` as 1.3. Undefined if one is unknown. */
function parseList(text: string, numberOf: (word: string) => number): number[] | undefined {
  const parts = text.split(RANGE).map((part) =>
    foldedWords(part)
      .filter((word) => !JOINING_WORDS.has(word))
      .map(numberOf),
  );
  if (parts.some((part) => part.length === 0 || part.includes(0))) return undefined;

  const numbers: number[] = [];

  for (const [first = 0, ...rest] of parts) {
    const last = numbers.at(-1) ?? first;
    if (last > first) return undefined;

    for (let between = last + 1; between < first; between += 1) numbers.push(between);
    numbers.push(first, ...rest);
  }

  return unique(numbers).sort((one, other) => one - other);
}

function upTo(maximum: number, word: string): number {
  return /^\d+$/.test(word) && Number(word) <= maximum ? Number(word) : 0;
}

function weekdayOf(word: string): number {
  if (word === 'minggu') return 7;

  return upTo(7, word) || WEEKDAY_FIELDS.findIndex((day) => DAY_NAMES[day].includes(word)) + 1;
}

export function readWeekdays(row: PlanReader, isBrazilian: boolean): number[] | undefined {
  const text = row.value('weekdays');
  if (!text) return undefined;

  const quoted = { text: excerpt(text) };
  if (looksLikeDate(text)) return row.refuse('weekdays', 'value_invalid.list_as_date', quoted);
  if (isBrazilian && foldedWords(text).some((word) => upTo(7, word)))
    return row.refuse('weekdays', 'value_invalid.weekday_number', quoted);

  const days = text.replace(/[- ]?feiras?/gi, '').replace(/(?<=\d)\.?[ªº°]/g, 'a');

  // Among names, a hyphen is a range: "Senin-Rabu" is three days.
  return parseList(days, weekdayOf) ?? row.refuse('weekdays', 'value_invalid.weekdays', quoted);
}

function weeksIn(row: PlanReader, field: PlanField, maximum: number): number[] | undefined {
  const text = row.value(field);
  if (!text) return undefined;

  const quoted = { text: excerpt(text) };
  if (looksLikeDate(text)) return row.refuse(field, 'value_invalid.list_as_date', quoted);

  const bare = text.replace(WEEK_WORD, ' ').trim();
  const named = NAMED_WEEKS.find(([words]) => words.test(fold(bare)))?.[1];
  if (named) return named.length > 0 ? named : undefined;

  // "Ganjil (1, 3)" says the same thing twice.
  const numbers = bare.replace(ODD_OR_EVEN, '');

  return (
    parseList(numbers, (word) => upTo(maximum, word)) ??
    row.refuse(field, 'value_invalid.weeks', { ...quoted, maximum })
  );
}

/** Either column may say "Minggu Ganjil" and the other which of those weeks. They must agree. */
export function readWeeks(row: PlanReader, maximum: number): number[] | undefined {
  const [weeks, noted] = [weeksIn(row, 'weeks', maximum), weeksIn(row, 'weeksNote', maximum)];
  if (!weeks || !noted) return weeks ?? noted;

  const liesWithin = (some: number[], all: number[]): boolean =>
    some.every((week) => week === 5 || all.includes(week));

  if (liesWithin(weeks, noted)) return weeks;

  return ODD_OR_EVEN.test(row.value('weeks') ?? '') && liesWithin(noted, weeks)
    ? noted
    : row.refuse('weeksNote', 'schedule_conflict');
}

export function readWhole(row: PlanReader, field: PlanField, maximum: number): number | undefined {
  const text = row.value(field);
  if (!text) return undefined;

  const number = Number(/^(\d+)([.,]0+)?$/.exec(text)?.[1]);

  return number <= maximum
    ? number
    : row.refuse(field, 'value_invalid.whole_number', { text: excerpt(text), maximum });
}

/** The days that are marked in columns of their own. */
export function readMarks(row: PlanReader): { weekdays: number[]; stop?: number }[] {
  return WEEKDAY_FIELDS.flatMap((field, index) => {
    const text = row.value(field);
    const weekdays = [index + 1];

    if (!text || UNMARKED.test(text)) return [];
    if (MARKED.test(text)) return [{ weekdays }];
    if (/^\d/.test(text)) return [{ weekdays, stop: readWhole(row, field, MAX_STOP) }];

    return row.refuse(field, 'value_invalid.day_mark', { text: excerpt(text) }) ?? [];
  });
}
