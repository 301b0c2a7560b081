interface Cell {
  text: string;
}

interface Rivals extends Cell {
  /** The first few, each with what tells it from the others. */
  candidates: string[];
}

/** What an import of plans says about a row. */
export const PLAN_PROBLEMS = {
  'value_required.plan_person': { says: () => 'Give the person’s code, email or name.' },
  'value_required.plan_store': { says: () => 'Give the store’s code or name.' },
  'value_required.plan_days': { says: () => 'Give the days of the week, or one date.' },
  'value_required.plan_date': { says: () => 'A single visit needs its date.' },
  person_unknown: {
    says: ({ text }: Cell) => `Nobody whom you plan for has the code, email or name "${text}".`,
  },
  'person_unknown.lost_zero': {
    says: ({ text }: Cell) =>
      `Nobody whom you plan for has the code "${text}". A spreadsheet may have dropped its leading zeros or last digits.`,
  },
  person_ambiguous: {
    says: ({ text, candidates }: Rivals) =>
      `"${text}" fits several people: ${candidates.join('; ')}. Give a code or an email.`,
  },
  store_unknown: { says: ({ text }: Cell) => `No store has the code or name "${text}".` },
  'store_unknown.lost_zero': {
    says: ({ text }: Cell) =>
      `No store has the code "${text}". A spreadsheet may have dropped its leading zeros or last digits.`,
  },
  'store_unknown.beat': {
    says: ({ text }: Cell) =>
      `Neither this file nor the person’s plan lists the stores of the route "${text}". Give a row for each store.`,
  },
  store_ambiguous: {
    says: ({ text, candidates }: Rivals) =>
      `"${text}" fits several stores: ${candidates.join('; ')}. Give a code.`,
  },
  'value_invalid.weekdays': {
    says: ({ text }: Cell) =>
      `"${text}" is not a list of days. Write their names, or 1 (Monday) to 7.`,
  },
  'value_invalid.weekday_number': {
    says: ({ text }: Cell) =>
      `"${text}" may count from Monday, or from Sunday as 2ª does. Write the day’s name.`,
  },
  'value_invalid.weeks': {
    says: ({ text, maximum }: Cell & { maximum: number }) =>
      `"${text}" is not a list of weeks from 1 to ${maximum}.`,
  },
  'value_invalid.list_as_date': {
    says: ({ text }: Cell) =>
      `"${text}" is a date, which a spreadsheet may have made of a list. Format the column as text, and type the list again.`,
  },
  'value_invalid.frequency': {
    says: ({ text }: Cell) =>
      `"${text}" is not a frequency, such as weekly, monthly, fortnightly1, F2 or quinzenal.`,
  },
  'value_invalid.whole_number': {
    says: ({ text, maximum }: Cell & { maximum: number }) =>
      `"${text}" is not a whole number up to ${maximum}.`,
  },
  'value_invalid.day_mark': {
    says: ({ text }: Cell) => `"${text}" does not mark a day. Write X, or the stop’s number.`,
  },
  'value_invalid.date': {
    says: ({ text }: Cell) => `"${text}" is not a date. Write it as 2027-04-03.`,
  },
  date_ambiguous: {
    says: ({ text }: Cell) =>
      `"${text}" may have the day or the month first. Give country, or write it as 2027-04-03.`,
  },
  week_unsettled: {
    says: ({ text }: Cell) =>
      `"${text}" needs to know which week, and this row does not say. Give the week’s number.`,
  },
  schedule_conflict: { says: () => 'The frequency and the weeks of this row disagree.' },
  'schedule_conflict.ended': {
    says: ({ from, to }: { from: string; to: string }) =>
      `This ends on ${to}, before it starts on ${from}.`,
  },
  cycle_assumed: {
    says: ({ date }: { date: string }) =>
      `With no start date, week 1 of this person’s cycle is the week of ${date}.`,
  },
  'row_repeated.plan': {
    says: ({ firstRow }: { firstRow: number }) =>
      `Row ${firstRow} already has this store on the same days, so it is planned once.`,
  },
  too_many_stores: {
    says: ({ maximum }: { maximum: number }) =>
      `One person’s list for the same days holds at most ${maximum} stores.`,
  },
};
