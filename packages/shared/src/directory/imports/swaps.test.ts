import { expect, test } from 'vitest';
import type { CountryCode } from '../../base/kernel/phone.ts';
import { codeOf } from '../../contracts/catalogue/sentences.ts';
import type { Point } from '../../contracts/geofence.ts';
import { mirrored } from './coordinates.ts';
import { PositionCollector } from './file-geography.ts';
import { judgePosition } from './swaps.ts';

const around = (latitude: number, longitude: number, count = 12) =>
  Array.from({ length: count }, (_, step) => ({
    latitude: latitude + step * 0.0031,
    longitude: longitude + step * 0.0017,
  }));

const SEVILLE = around(37.39, -5.99);
const BENGALURU = around(12.91, 77.63);

/** What is said of each row: "moved", or the problem's severity and code. */
function judge(points: Point[], country?: CountryCode, home?: CountryCode) {
  const positions = new PositionCollector();
  for (const point of points) positions.add({ point, country });
  const geography = positions.conclude(home);

  return points.flatMap((point, index) => {
    const { swaps, doubt } = judgePosition(geography, { point, country });

    return swaps || doubt
      ? [
          `${index} ${swaps ? 'moved' : `${doubt?.severity} ${doubt && codeOf(doubt.finding.reason)}`}`,
        ]
      : [];
  });
}

const allMoved = (points: Point[]) => points.map((_, index) => `${index} moved`);

test('a swapped row is refused by the other rows, and put right by its country', () => {
  const points = [...SEVILLE, mirrored(SEVILLE[0]!)];

  expect(judge(points)).toEqual(['12 error coordinates_swapped']);
  expect(judge(points, 'ES')).toEqual(['12 moved']);
});

test('a whole file is turned round by its country, or by latitudes beyond 90', () => {
  const seoul = around(37.56, 126.98);

  expect(judge(SEVILLE.map(mirrored), 'ES')).toEqual(allMoved(SEVILLE));
  expect(judge(seoul.map(mirrored))).toEqual(allMoved(seoul));
});

test('the one right row of a swapped file stays where it is', () => {
  expect(judge([...SEVILLE.map(mirrored), SEVILLE[0]!], 'ES')).toEqual(allMoved(SEVILLE));
});

test.each([
  ['in the Arctic', BENGALURU, undefined],
  ['in the Indian Ocean', around(53.48, -2.24), undefined],
  ['in the Southern Ocean', around(-34.6, -58.4), undefined],
  ['on the ice', around(40.71, -74), undefined],
  ['abroad', SEVILLE, 'ES'],
] as const)('a file that a swap has put %s is refused', (_, points, home) => {
  expect(() => judge(points.map(mirrored), undefined, home)).toThrow('swapped in the whole file');
});

test.each([
  ['two continents', [...SEVILLE, ...BENGALURU]],
  ['Nigeria, on both sides of the diagonal', [...around(9.06, 7.49, 40), ...around(7.73, 8.52, 4)]],
  ['Cairo', around(30.04, 31.24)],
  ['the Canary Islands', around(28.12, -15.44)],
  ['both sides of the date line', [...around(-16.8, 179.9), ...around(-16.8, -179.99)]],
])('nothing is said of stores in %s', (_, points) => {
  expect(judge(points)).toEqual([]);
});

test('a lost minus sign gets a warning', () => {
  const points = [...around(36.34, -94.07), { latitude: 36.34, longitude: 94.07 }];

  expect(judge(points)).toEqual(['12 warning far_from_other_rows']);
  expect(judge(points, 'US')).toEqual(['12 warning outside_country']);
});

test('a whole list from Java that has lost its minus is warned of, with or without a country', () => {
  for (const town of [around(6.2, 106.8, 1), around(6.9, 107.6, 1), around(7, 110.4, 1)]) {
    expect(judge(town, 'ID')).toEqual(['0 warning outside_country']);
    expect(judge(town)).toEqual(['0 warning far_from_other_rows']);
  }

  expect(judge(around(3.94, 108.38), 'ID')).toEqual([]);
});
