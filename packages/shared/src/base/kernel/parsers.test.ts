import { parse } from 'csv-parse/sync';
import { array, assert, constantFrom, date, oneof, property, string } from 'fast-check';
import { expect, test } from 'vitest';
import { csvLines, unguardCell } from './csv.ts';
import { parseEmail } from './email.ts';
import { isInstant, isLocalDate } from './formats.ts';
import { createKeys } from './keys.ts';
import { parsePhone } from './phone.ts';

const anyText = oneof(
  string({ unit: 'binary' }),
  string({ unit: constantFrom(...Array.from(`=+-@'",;\r\n\t 0123456789a.\0\uD800`)) }),
);

test('any text survives an export, and none starts a formula', async () => {
  await assert(
    property(array(anyText, { minLength: 2, maxLength: 4 }), (texts) => {
      const cells = texts.map((text) => text.toWellFormed());
      const [read] = parse(csvLines([cells]));

      expect(read.map(unguardCell)).toEqual(cells);
      expect(read.filter((cell) => /^[=+\-@\t\r]/.test(cell))).toEqual([]);
    }),
  );
});

test('a phone or an email that was read once reads the same again', async () => {
  await assert(
    property(anyText, (text) => {
      const [phone, email] = [
        parsePhone(`+4477009${text}`, 'GB'),
        parseEmail(`${text}@example.com`),
      ];

      expect(phone && parsePhone(phone)).toBe(phone);
      expect(email && parseEmail(email)).toBe(email);
    }),
    { numRuns: 1000 },
  );
});

test('an instant needs a real day, an offset and a plausible year', async () => {
  const plausible = date({
    min: new Date('1900-01-01'),
    max: new Date('2999-12-31'),
    noInvalidDate: true,
  });

  await assert(property(plausible, (instant) => isInstant(instant.toISOString())));

  expect(['2027-02-29', '0000-01-01', '2027-13-01', '2027-1-1'].some(isLocalDate)).toBe(false);
  expect(['2027-03-02T09:00:00', '2027-03-02T24:00:00Z', '2027-03-02'].some(isInstant)).toBe(false);
});

test('a sealed secret opens only under its own root and purpose', () => {
  const sealed = createKeys('root').seal('purpose', 'secret');

  expect(createKeys('root').open('purpose', sealed).toString()).toBe('secret');
  expect(() => createKeys('other').open('purpose', sealed)).toThrow('unable to authenticate');
  expect(() => createKeys('root').open('other', sealed)).toThrow('unable to authenticate');
});
