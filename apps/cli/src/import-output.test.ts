import { expect, test } from 'vitest';
import { withFlags } from './import-output.ts';

test.each([
  ['Name it with map.name=HEADER.', 'Name it with --map name=HEADER.'],
  ['If it lacks its area code, give areaCode.', 'If it lacks its area code, give --area-code.'],
  ['Give country (such as country=ES).', 'Give --country (such as --country ES).'],
  [
    'If that is wrong, give encoding or country.',
    'If that is wrong, give --encoding or --country.',
  ],
  ['Give sheet to read "North".', 'Give --sheet to read "North".'],
  ['map.code names no column: "map.areaCode".', '--map code names no column: "map.areaCode".'],
  ['It has no country code.', 'It has no country code.'],
])('a message names the command’s flags: %s', (message, expected) => {
  expect(withFlags(message)).toBe(expected);
});
