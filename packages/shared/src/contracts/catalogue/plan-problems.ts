import { t } from '../words.ts';
import { shortDate } from './units.ts';

interface Cell {
  text: string;
}

interface Rivals extends Cell {
  /** The first few, each with what tells it from the others. */
  candidates: string[];
}

/** What an import of plans says about a row. */
export const PLAN_PROBLEMS = {
  'value_required.plan_person': { says: () => t('Give the person’s code, email or name.') },
  'value_required.plan_store': { says: () => t('Give the store’s code or name.') },
  'value_required.plan_days': { says: () => t('Give the days of the week, or one date.') },
  'value_required.plan_date': { says: () => t('A single visit needs its date.') },
  person_unknown: {
    says: ({ text }: Cell) =>
      t('Nobody whom you plan for has the code, email or name "{text}".', { text }),
  },
  'person_unknown.lost_zero': {
    says: ({ text }: Cell) =>
      t(
        'Nobody whom you plan for has the code "{text}". A spreadsheet may have dropped its leading zeros or last digits.',
        { text },
      ),
  },
  person_ambiguous: {
    says: ({ text, candidates }: Rivals) =>
      t('"{text}" fits several people: {candidates}. Give a code or an email.', {
        text,
        candidates: candidates.join('; '),
      }),
  },
  store_unknown: {
    says: ({ text }: Cell) => t('No store has the code or name "{text}".', { text }),
  },
  'store_unknown.lost_zero': {
    says: ({ text }: Cell) =>
      t(
        'No store has the code "{text}". A spreadsheet may have dropped its leading zeros or last digits.',
        { text },
      ),
  },
  'store_unknown.beat': {
    says: ({ text }: Cell) =>
      t(
        'Neither this file nor the person’s plan lists the stores of the route "{text}". Give a row for each store.',
        { text },
      ),
  },
  store_ambiguous: {
    says: ({ text, candidates }: Rivals) =>
      t('"{text}" fits several stores: {candidates}. Give a code.', {
        text,
        candidates: candidates.join('; '),
      }),
  },
  'value_invalid.weekdays': {
    says: ({ text }: Cell) =>
      t('"{text}" is not a list of days. Write their names, or 1 (Monday) to 7.', { text }),
  },
  'value_invalid.weekday_number': {
    says: ({ text }: Cell) =>
      t('"{text}" may count from Monday, or from Sunday as 2ª does. Write the day’s name.', {
        text,
      }),
  },
  'value_invalid.weeks': {
    says: ({ text, maximum }: Cell & { maximum: number }) =>
      t('"{text}" is not a list of weeks from 1 to {maximum}.', { text, maximum }),
  },
  'value_invalid.list_as_date': {
    says: ({ text }: Cell) =>
      t(
        '"{text}" is a date, which a spreadsheet may have made of a list. Format the column as text, and type the list again.',
        { text },
      ),
  },
  'value_invalid.frequency': {
    says: ({ text }: Cell) =>
      t('"{text}" is not a frequency, such as weekly, monthly, fortnightly1, F2 or quinzenal.', {
        text,
      }),
  },
  'value_invalid.whole_number': {
    says: ({ text, maximum }: Cell & { maximum: number }) =>
      t('"{text}" is not a whole number up to {maximum}.', { text, maximum }),
  },
  'value_invalid.day_mark': {
    says: ({ text }: Cell) =>
      t('"{text}" does not mark a day. Write X, or the stop’s number.', { text }),
  },
  'value_invalid.date': {
    says: ({ text }: Cell) => t('"{text}" is not a date. Write it as 2027-04-03.', { text }),
  },
  date_ambiguous: {
    says: ({ text }: Cell) =>
      t('"{text}" may have the day or the month first. Give country, or write it as 2027-04-03.', {
        text,
      }),
  },
  week_unsettled: {
    says: ({ text }: Cell) =>
      t('"{text}" needs to know which week, and this row does not say. Give the week’s number.', {
        text,
      }),
  },
  schedule_conflict: { says: () => t('The frequency and the weeks of this row disagree.') },
  'schedule_conflict.ended': {
    says: ({ from, to }: { from: string; to: string }) =>
      t('This ends on {to}, before it starts on {from}.', {
        to: shortDate(to),
        from: shortDate(from),
      }),
  },
  cycle_assumed: {
    says: ({ date }: { date: string }) =>
      t('With no start date, week 1 of this person’s cycle is the week of {date}.', {
        date: shortDate(date),
      }),
  },
  'row_repeated.plan': {
    says: ({ firstRow }: { firstRow: number }) =>
      t('Row {firstRow} already has this store on the same days, so it is planned once.', {
        firstRow,
      }),
  },
  too_many_stores: {
    says: ({ maximum }: { maximum: number }) =>
      t('One person’s list for the same days holds at most {maximum} stores.', { maximum }),
  },
};
