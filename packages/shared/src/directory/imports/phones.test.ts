import { expect, test } from 'vitest';
import { readPhoneCell } from './phones.ts';

test.each([
  '07400 900123',
  '+44 (0)7400 900123',
  '447400900123',
  '7400900123.0',
  "'07400900123",
  'Tel: 07400-900123',
])('reads %s', (cell) => {
  expect(readPhoneCell(cell, { country: 'GB' })).toEqual({ phone: '+447400900123' });
});

test.each(['07400 900123 / 07400 900456', '07400 900123 07400 900456', '07400900123/456'])(
  'keeps the first of %s, and says so',
  (cell) => {
    expect(readPhoneCell(cell, { country: 'GB' })).toMatchObject({
      phone: '+447400900123',
      warning: { reason: 'several_phones' },
    });
  },
);

test.each(['4.47900E+11', '4,479E+11', '900123', 'ask for Priya'])(
  'invents no digits for %s',
  (cell) => {
    expect(readPhoneCell(cell, { country: 'GB' })).toEqual({
      warning: {
        reason: expect.stringMatching(/^phone_invalid\./),
        params: expect.objectContaining({ text: cell }),
      },
    });
  },
);

test('a local number is whole only with the area code that the caller gives', () => {
  expect(readPhoneCell('7946 0958', { country: 'GB' }).warning?.reason).toBe(
    'phone_invalid.in_country',
  );
  expect(readPhoneCell('7946 0958', { country: 'GB', areaCode: '020' }).phone).toBe(
    '+442079460958',
  );
});
