import type { Point } from '../geofence.ts';
import { locale, t } from '../words.ts';

/** The start of a cell's text. */
interface Cell {
  text: string;
}

interface Namesake extends Cell {
  /** Of the stored retailer. */
  name: string;
}

const asGiven = ({ latitude, longitude }: Point): string => `${latitude}, ${longitude}`;

const LOST_MINUS = {
  says: ({ likely, ...at }: Point & { likely: Point }) =>
    t('{at} is far from where it is expected, and {likely} is not. Check for a lost minus sign.', {
      at: asGiven(at),
      likely: asGiven(likely),
    }),
};

/** What an import says of values that can be read, but perhaps not as they were meant. */
export const MISREAD_PROBLEMS = {
  spreadsheet_error: {
    says: ({ text }: Cell) =>
      t('"{text}" is a spreadsheet\'s error, so the cell was not read. Mend its formula.', {
        text,
      }),
  },
  'several_phones.first_usable': {
    says: ({ text, phone }: Cell & { phone: string }) =>
      t('"{text}" holds more than one number. The first valid one, {phone}, was kept.', {
        text,
        phone,
      }),
  },
  store_replaced: {
    says: ({ text, name, kilometers }: Namesake & { kilometers: number }) =>
      t(
        '"{text}" is the code of {name}, {kilometers} km away. Give this row a code of its own, or give replace=true to rename and move that store.',
        { text, name, kilometers: kilometers.toLocaleString(locale()) },
      ),
  },
  'store_replaced.by_address': {
    says: ({ text, name }: Namesake) =>
      t(
        '"{text}" was the code of {name}, at another address, which this row replaces. If it is another store, give it a code of its own.',
        { text, name },
      ),
  },
  position_shared: {
    says: ({ stores, ...at }: Point & { stores: number }) =>
      t(
        '{stores} stores share one position, {at}. If it is a depot or the middle of a town, give each its own.',
        { stores, at: asGiven(at) },
      ),
  },
  'coordinates_coarse.some_rows': {
    says: ({ count, firstRows }: { count: number; firstRows: readonly number[] }) =>
      t(
        '{count} positions have two decimals or fewer, so their pins may be 500 m off: rows {firstRows}{hasMore, select, true { and more} other {}}.',
        {
          count,
          firstRows: firstRows.join(', '),
          hasMore: count > firstRows.length,
        },
      ),
  },
  'far_from_other_rows.lost_minus': LOST_MINUS,
  'outside_country.lost_minus': LOST_MINUS,
  decimal_point_restored: {
    says: (at: Point) =>
      t('A spreadsheet took the decimal point for a thousands mark. Loaded at {at}.', {
        at: asGiven(at),
      }),
  },
  position_approximate: {
    says: () =>
      t(
        'The link holds only the middle of a map view, which was used. Copy the link of the place itself.',
      ),
  },
  'coordinates_invalid.thousands': {
    says: ({ text }: Cell) =>
      t(
        '"{text}" has thousands marks in place of its decimal point, and no single reading fits. Give country, or format the column as text and type it again.',
        { text },
      ),
  },
  'coordinates_invalid.link': {
    says: ({ text }: Cell) =>
      t(
        '"{text}" holds no position, as a short link never does, and links are not opened. Open it, and copy the full address or the coordinates.',
        { text },
      ),
  },
  'coordinates_invalid.short_plus_code': {
    says: ({ text }: Cell) =>
      t(
        '"{text}" is a short Plus Code. Give the full one, with eight characters before the plus.',
        { text },
      ),
  },
};
