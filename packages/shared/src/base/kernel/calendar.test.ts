import { lacksOutsideData, readOutside } from '@fieldproof/testkit/outside-data';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { instantAt, isTimeZone, localDateOf, localTimeOf } from './calendar.ts';

test.skipIf(lacksOutsideData)('nine in the morning is right in every zone, and reads back', () => {
  const rows = parse(readOutside('data/vectors/nine-am.csv'), { columns: true });

  expect(rows).toHaveLength(150);

  for (const { zone, local_date, utc_instant } of rows) {
    const instant = instantAt(local_date, '09:00', zone);

    expect(instant, zone).toEqual(new Date(utc_instant));
    expect([localDateOf(instant, zone), localTimeOf(instant, zone)]).toEqual([local_date, '09:00']);
  }
});

test('a time that the clocks skip moves forward', () => {
  expect(instantAt('2027-03-28', '02:30', 'Europe/Berlin')).toEqual(
    new Date('2027-03-28T01:30:00Z'),
  );
});

test('a zone needs a name, not an offset or an ambiguous abbreviation', () => {
  const names = ['Asia/Kolkata', 'UTC', '+05:30', 'Mars/Olympus', 'IST', 'BST'];

  expect(names.filter(isTimeZone)).toEqual(['Asia/Kolkata', 'UTC']);
});
