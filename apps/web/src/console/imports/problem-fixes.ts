import type { ImportProblem } from '@fieldproof/shared/contracts/imports';

/** What a kind of problem is called, and the one thing that mends it. */
export type Advice = [title: string, fix: string];

const CHOOSE_COLUMN = 'Choose the right column under Columns.';
const GIVE_COUNTRY = 'Fill in Country above.';
const CHECK_POSITIONS = 'Check these positions on a map, and correct them in the file.';
const FULL_POSITIONS = 'Export the positions again, with at least five decimals.';
const FORMAT_AS_TEXT = 'Format the column as text, and type these values again.';
const KEEP_ONE_ROW = 'Keep one row for each, and delete the others.';
const FILL_IN = 'Fill in these cells in the file.';
const CORRECT_CELLS = 'Correct these cells in the file, and choose it again.';

/** By reason, or else by code. */
const ADVICE: Partial<Record<string, Advice>> = {
  column_not_read: ['Columns that were not read', CHOOSE_COLUMN],
  column_guessed: ['Misspelt headers', 'Correct the header in the file.'],
  ambiguous_column: ['Two columns for one field', CHOOSE_COLUMN],
  other_sheets: ['Sheets that were not read', 'Import each of them by filling in Sheet above.'],
  encoding_guessed: ['A guessed encoding', 'If letters look wrong, fill in Encoding above.'],
  text_garbled: ['Garbled letters', 'Export the list again as CSV UTF-8 or XLSX.'],
  unclosed_quote: ['Quotes that are not closed', 'Close the quote in each of these rows.'],
  too_many_cells: ['Rows with too many cells', 'Save the list as XLSX.'],
  too_long: ['Values that are too long', 'Shorten these values in the file.'],
  digits_lost: ['Numbers that lost digits', FORMAT_AS_TEXT],
  postal_code_lost_zero: ['Postal codes that lost a zero', FORMAT_AS_TEXT],
  'phone_invalid.digits_lost': ['Phones that lost digits', FORMAT_AS_TEXT],
  'phone_invalid.no_country': ['Phones with no country', GIVE_COUNTRY],
  phone_invalid: ['Phones that are not valid', 'Write each number whole, with its area code.'],
  several_phones: ['Several phones in one cell', 'Put the number to use first in its cell.'],
  phone_shared: ['Phones that people share', 'Give each of these people an employee code.'],
  email_invalid: ['Emails that are not valid', CORRECT_CELLS],
  time_zone_invalid: ['Unknown time zones', 'Write a zone such as Europe/Berlin.'],
  language_invalid: ['Unknown languages', 'Write a language such as fr, pt-BR or Hindi.'],
  value_invalid: ['Values that were not understood', CORRECT_CELLS],
  coordinates_required: ['Rows with no position', 'Load them with no pin, as offered above.'],
  coordinates_invalid: [
    'Positions that cannot be read',
    'Write each in degrees, such as 12.9116, 77.6389.',
  ],
  coordinates_swapped: ['Swapped latitude and longitude', 'Swap the two values in the file.'],
  coordinates_coarse: ['Coarse positions', FULL_POSITIONS],
  position_shared: ['Many stores on one pin', 'Give each store its own position.'],
  position_approximate: ['Links to a view of the map', 'Copy the link of the place itself.'],
  decimal_point_restored: ['Decimal points that were put back', CHECK_POSITIONS],
  'far_from_other_rows.lost_minus': ['Positions that may have lost a minus', 'Put the minus back.'],
  store_replaced: [
    'Codes of other stores',
    'Give these rows codes of their own, unless they are meant to replace those stores.',
  ],
  geometry_projected: ['Geometry that is not in degrees', 'Export the file as WGS 84.'],
  spreadsheet_error: ['Formulas that failed', 'Mend the formulas, and save the file again.'],
  outside_country: ['Positions outside the country', CHECK_POSITIONS],
  far_from_other_rows: ['Positions far from the rest', CHECK_POSITIONS],
  positions_differ: ['Two positions in one row', CHECK_POSITIONS],
  polygon_invalid: ['Outlines that make no fence', 'Draw each outline again as one simple ring.'],
  polygon_has_holes: ['Outlines with holes', 'If a hole matters, draw the outline around it.'],
  radius_invalid: ['Radii that cannot be read', 'Write each in whole metres, such as 1500.'],
  name_required: ['Rows with no name', FILL_IN],
  email_required: ['People with no email', FILL_IN],
  value_required: ['Missing values', FILL_IN],
  code_repeated: ['Repeated codes', 'Give each row a code of its own.'],
  code_taken: ['Codes that someone else has', 'Give each row a code of its own.'],
  external_id_taken: ['External ids that another store has', 'Give each store an id of its own.'],
  row_repeated: ['Repeated rows', KEEP_ONE_ROW],
  email_repeated: ['Repeated emails', KEEP_ONE_ROW],
  region_repeated: ['Repeated regions', KEEP_ONE_ROW],
  manager_unknown: ['Unknown managers', 'Add a row for each of these managers.'],
  person_unknown: ['Unknown people', CORRECT_CELLS],
  store_unknown: ['Unknown stores', 'Import these stores first, or correct the cells.'],
  person_ambiguous: ['Names that several people have', 'Give a code or an email in these rows.'],
  store_ambiguous: ['Names that several stores have', 'Give the store’s code in these rows.'],
  date_ambiguous: ['Dates that read two ways', GIVE_COUNTRY],
  week_unsettled: ['Rows that do not say which week', FILL_IN],
  schedule_conflict: ['Schedules that contradict themselves', CORRECT_CELLS],
  cycle_assumed: ['Cycles with no start date', 'To choose week 1, add a column of start dates.'],
  self_lockout: ['Your own account', 'Ask another admin to make this change.'],
};

export function adviceFor({ reason, code }: ImportProblem): Advice {
  return ADVICE[reason] ?? ADVICE[code] ?? ['Other problems', CORRECT_CELLS];
}
