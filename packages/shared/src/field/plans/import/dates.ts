import { DAY_MS } from '../../../base/kernel/clock.ts';
import { isLocalDate } from '../../../base/kernel/formats.ts';
import { excerpt } from '../../../directory/imports/cells.ts';
import type { PlanField, PlanReader } from './headers.ts';

export type DateOrder = 'dayFirst' | 'monthFirst';

const DATE_FIELDS: PlanField[] = ['from', 'to', 'date', 'weekdays'];
const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const TIME = /[ T]\d\d?:\d\d.*$/;
const YEAR_FIRST = /^(\d{4})[-/.](\d\d?)[-/.](\d\d?)$/;
const YEAR_LAST = /^(\d\d?)[-/. ](\d\d?|[a-z]{3,9})[-/. ](\d{4}|\d\d)$/;

/** A date cell that lost its format: days since the end of 1899. */
const SERIAL = /^[4-6]\d{4}$/;

function dateOf(year: string, month: string, day: string): string | undefined {
  const date = `${year.padStart(4, '20')}-${month.padStart(2, '0')}-${day.padStart(2, '0')}`;

  return isLocalDate(date) ? date : undefined;
}

function readingsOf(cell: string): Partial<Record<DateOrder, string>> {
  const text = cell.replace(TIME, '').toLowerCase();
  const certain = (date?: string): Partial<Record<DateOrder, string>> => ({
    dayFirst: date,
    monthFirst: date,
  });

  if (SERIAL.test(text))
    return certain(new Date(Date.UTC(1899, 11, 30) + Number(text) * DAY_MS).toJSON().slice(0, 10));

  const [, fullYear, month = '', day = ''] = YEAR_FIRST.exec(text) ?? [];
  if (fullYear) return certain(dateOf(fullYear, month, day));

  const [, first = '', second = '', year] = YEAR_LAST.exec(text) ?? [];
  if (!year) return {};

  const named = MONTHS.indexOf(second.slice(0, 3)) + 1;
  if (named) return certain(dateOf(year, String(named), first));

  return { dayFirst: dateOf(year, second, first), monthFirst: dateOf(year, first, second) };
}

export function looksLikeDate(text: string): boolean {
  return Object.values(readingsOf(text)).some(Boolean);
}

function orderIn(country: string): DateOrder {
  const { language } = new Intl.Locale(`und-${country}`).maximize();
  const parts = new Intl.DateTimeFormat(`${language}-${country}`).formatToParts(0);

  return parts.find(({ type }) => type === 'day' || type === 'month')?.type === 'day'
    ? 'dayFirst'
    : 'monthFirst';
}

/** What the file's own dates prove, or else the country's custom. None if they disagree. */
export function dateOrderOf(rows: PlanReader[], country?: string): DateOrder | undefined {
  const proved = new Set<DateOrder>();

  for (const row of rows) {
    for (const field of DATE_FIELDS) {
      const { dayFirst, monthFirst } = readingsOf(row.cellAt(row.table.columns[field] ?? -1));

      if (!dayFirst !== !monthFirst) proved.add(dayFirst ? 'dayFirst' : 'monthFirst');
    }
  }

  if (proved.size === 0) return country ? orderIn(country) : undefined;

  return proved.size === 1 ? [...proved][0] : undefined;
}

export function readDate(row: PlanReader, field: PlanField, order?: DateOrder): string | undefined {
  const text = row.value(field);
  if (!text) return undefined;

  const readings = readingsOf(text);
  const { dayFirst, monthFirst } = readings;
  const quoted = { text: excerpt(text) };

  if (dayFirst && monthFirst && dayFirst !== monthFirst)
    return order ? readings[order] : row.refuse(field, 'date_ambiguous', quoted);

  return dayFirst ?? monthFirst ?? row.refuse(field, 'value_invalid.date', quoted);
}
