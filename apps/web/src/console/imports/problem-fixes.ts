import type { ImportProblem } from '@fieldproof/shared/contracts/imports';
import { t } from '@fieldproof/shared/contracts/words';

/** What a kind of problem is called, and the one thing that mends it. */
export type Advice = [title: string, fix: string];

const CHOOSE_COLUMN = t('Choose the right column under Columns.');
const GIVE_COUNTRY = t('Fill in Country above.');
const CHECK_POSITIONS = t('Check these positions on a map, and correct them in the file.');
const FULL_POSITIONS = t('Export the positions again, with at least five decimals.');
const FORMAT_AS_TEXT = t('Format the column as text, and type these values again.');
const LOST_MINUS: Advice = [t('Positions that may have lost a minus'), t('Put the minus back.')];
const KEEP_ONE_ROW = t('Keep one row for each, and delete the others.');
const FILL_IN = t('Fill in these cells in the file.');
const CORRECT_CELLS = t('Correct these cells in the file, and choose it again.');

/** By reason, or else by code. */
const ADVICE: Partial<Record<string, Advice>> = {
  column_not_read: [t('Columns that were not read'), CHOOSE_COLUMN],
  'column_not_read.leavers': [
    t('People who may have left'),
    t('Add a column headed active, with yes or no for each person.'),
  ],
  column_guessed: [t('Misspelt headers'), t('Correct the header in the file.')],
  ambiguous_column: [t('Two columns for one field'), CHOOSE_COLUMN],
  other_sheets: [
    t('Sheets that were not read'),
    t('Import each of them by filling in Sheet above.'),
  ],
  encoding_guessed: [t('A guessed encoding'), t('If letters look wrong, fill in Encoding above.')],
  text_garbled: [t('Garbled letters'), t('Export the list again as CSV UTF-8 or XLSX.')],
  unclosed_quote: [t('Quotes that are not closed'), t('Close the quote in each of these rows.')],
  too_many_cells: [t('Rows with too many cells'), t('Save the list as XLSX.')],
  too_long: [t('Values that are too long'), t('Shorten these values in the file.')],
  digits_lost: [t('Numbers that lost digits'), FORMAT_AS_TEXT],
  postal_code_lost_zero: [t('Postal codes that lost a zero'), FORMAT_AS_TEXT],
  'phone_invalid.digits_lost': [t('Phones that lost digits'), FORMAT_AS_TEXT],
  'phone_invalid.no_country': [t('Phones with no country'), GIVE_COUNTRY],
  phone_invalid: [
    t('Phones that are not valid'),
    t('Write each number whole, with its area code.'),
  ],
  several_phones: [t('Several phones in one cell'), t('Put the number to use first in its cell.')],
  phone_shared: [t('Phones that people share'), t('Give each of these people an employee code.')],
  email_invalid: [t('Emails that are not valid'), CORRECT_CELLS],
  time_zone_invalid: [t('Unknown time zones'), t('Write a zone such as Europe/Berlin.')],
  language_invalid: [t('Unknown languages'), t('Write a language such as fr, pt-BR or Hindi.')],
  value_invalid: [t('Values that were not understood'), CORRECT_CELLS],
  coordinates_required: [t('Rows with no position'), t('Load them with no pin, as offered above.')],
  coordinates_invalid: [
    t('Positions that cannot be read'),
    t('Write each in degrees, such as 12.9116, 77.6389.'),
  ],
  coordinates_swapped: [t('Swapped latitude and longitude'), t('Swap the two values in the file.')],
  coordinates_coarse: [t('Coarse positions'), FULL_POSITIONS],
  position_shared: [t('Many stores on one pin'), t('Give each store its own position.')],
  position_approximate: [t('Links to a view of the map'), t('Copy the link of the place itself.')],
  decimal_point_restored: [t('Decimal points that were put back'), CHECK_POSITIONS],
  'far_from_other_rows.lost_minus': LOST_MINUS,
  'outside_country.lost_minus': LOST_MINUS,
  store_replaced: [
    t('Codes of other stores'),
    t('Give these rows codes of their own, unless they are meant to replace those stores.'),
  ],
  geometry_projected: [t('Geometry that is not in degrees'), t('Export the file as WGS 84.')],
  spreadsheet_error: [t('Formulas that failed'), t('Mend the formulas, and save the file again.')],
  outside_country: [t('Positions outside the country'), CHECK_POSITIONS],
  far_from_other_rows: [t('Positions far from the rest'), CHECK_POSITIONS],
  positions_differ: [t('Two positions in one row'), CHECK_POSITIONS],
  polygon_invalid: [
    t('Outlines that make no fence'),
    t('Draw each outline again as one simple ring.'),
  ],
  polygon_has_holes: [
    t('Outlines with holes'),
    t('If a hole matters, draw the outline around it.'),
  ],
  radius_invalid: [t('Radii that cannot be read'), t('Write each in whole metres, such as 1500.')],
  name_required: [t('Rows with no name'), FILL_IN],
  email_required: [t('People with no email'), FILL_IN],
  value_required: [t('Missing values'), FILL_IN],
  code_repeated: [t('Repeated codes'), t('Give each row a code of its own.')],
  code_taken: [t('Codes that someone else has'), t('Give each row a code of its own.')],
  external_id_taken: [
    t('External ids that another store has'),
    t('Give each store an id of its own.'),
  ],
  row_repeated: [t('Repeated rows'), KEEP_ONE_ROW],
  email_repeated: [t('Repeated emails'), KEEP_ONE_ROW],
  region_repeated: [t('Repeated regions'), KEEP_ONE_ROW],
  rep_unknown: [t('Unknown reps'), t('Add them to the list of people, then import again.')],
  manager_unknown: [t('Unknown managers'), t('Add them to the list of people, then import again.')],
  person_unknown: [t('Unknown people'), CORRECT_CELLS],
  store_unknown: [t('Unknown stores'), t('Import these stores first, or correct the cells.')],
  person_ambiguous: [
    t('Names that several people have'),
    t('Give a code or an email in these rows.'),
  ],
  store_ambiguous: [t('Names that several stores have'), t('Give the store’s code in these rows.')],
  date_ambiguous: [t('Dates that read two ways'), GIVE_COUNTRY],
  week_unsettled: [t('Rows that do not say which week'), FILL_IN],
  schedule_conflict: [t('Schedules that contradict themselves'), CORRECT_CELLS],
  cycle_assumed: [
    t('Cycles with no start date'),
    t('To choose week 1, add a column of start dates.'),
  ],
  self_lockout: [t('Your own account'), t('Ask another admin to make this change.')],
};

export function adviceFor({ reason, code }: ImportProblem): Advice {
  return ADVICE[reason] ?? ADVICE[code] ?? [t('Other problems'), CORRECT_CELLS];
}
