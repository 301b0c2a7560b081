import { assert, integer, property } from 'fast-check';
import { expect, test } from 'vitest';
import { parseAngle, parseShape } from './coordinates.ts';

test.each([
  ['47,1234', 47.1234],
  ['-0.481472', -0.481472],
  ['−58,5', -58.5],
  ['+12.9°', 12.9],
  ['77.63 W', -77.63],
  ['S 34.6', -34.6],
  [`12°54'42"N`, 12.911667],
  ['12º 54′ 42,5″ s', -12.911806],
  ["N 12° 54.7'", 12.911667],
  ['-0 30 0', -0.5],
  ['1e-7', 0],
  ['٢٤٫٧١٣٦', 24.7136],
  ['北緯35度30分36秒', 35.51],
  ['6,2 LS', -6.2],
  ['46.6 Oeste', -46.6],
])('reads the angle %s', (text, degrees) => {
  expect(parseAngle(text)?.degrees).toBeCloseTo(degrees, 6);
});

test.each(['', 'north', '47.123.456', '1,234.5', `12°61'N`, '-12.9 N', '0x1F', '2026-03-02'])(
  'does not guess at "%s"',
  (text) => {
    expect(parseAngle(text)).toBeNull();
  },
);

test.each([
  '12.91, 77.63',
  '12.91,77.63',
  '(12.91 77.63)',
  '12,91; 77,63',
  '12,91, 77,63',
  '12,91,77,63',
  '77.63E 12.91N',
  `12°54'36"N 77°37'48"E`,
  `12° 54' 36" N, 77° 37' 48" E`,
  'POINT(77.63 12.91)',
  '१२.९१, ७७.६३',
  'geo:12.91,77.63',
  'https://www.google.com/maps/search/?api=1&query=12.91%2C77.63',
  'https://www.openstreetmap.org/?mlat=12.91&mlon=77.63#map=9/12.5/77.5',
  'SRID=4326;point z (77.63 12.91 900)',
])('reads the position %s', (text) => {
  expect(parseShape(text)).toEqual({
    point: { latitude: expect.closeTo(12.91, 9), longitude: expect.closeTo(77.63, 9) },
  });
});

test.each([
  '12,91',
  '12.9N 13.1N',
  'Main Street 4, 5',
  'POINT ()',
  'WJ6Q+JH Bengaluru',
  'https://maps.google.com/?cid=123',
  'LINESTRING (1 2, 3 4)',
  'MULTIPOLYGON (((0 0, 1 0, 1 1, 0 0)), ((5 5, 6 5, 6 6, 5 5)))',
  `POLYGON ((${'1 2, '.repeat(1001)}1 2))`,
])('finds a fault in position %#', (text) => {
  expect(parseShape(text)).toHaveProperty('fault');
});

test('a pair reads back with either decimal mark', async () => {
  const degrees = integer({ min: -90e6, max: 90e6 }).map((millionths) => millionths / 1e6);

  await assert(
    property(degrees, degrees, (latitude, longitude) => {
      const text = `${latitude.toFixed(6)}, ${longitude.toFixed(6)}`;

      for (const written of [text, text.replaceAll('.', ',')]) {
        expect(parseShape(written)).toEqual({ point: { latitude, longitude } });
      }
    }),
  );
});

test.each([
  ['Berlin', '52.52 N, 13.4 O', 13.4],
  ['Amsterdam', '52.37 N, 4.9 O', 4.9],
  ['Brest', '48.39 N, 4.49 O', -4.49],
  ['Madrid', '40.42 N, 3.7 O', -3.7],
])('"O" is read as it is meant in %s', (_, text, longitude) => {
  expect(parseShape(text)).toMatchObject({ point: { longitude } });
});
