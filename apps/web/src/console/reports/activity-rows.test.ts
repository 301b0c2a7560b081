import { expect, test } from 'vitest';
import { headingOf } from './activity-rows.ts';

const territory = (zone: string | null, region: string | null, group: string | null) => ({
  zone,
  region,
  group,
  name: null,
  date: null,
});

const headingsOf = (...rows: ReturnType<typeof territory>[]) =>
  rows.map((row) => headingOf(row, rows, 'territory', { from: '2026-03-01' }));

test('territories of one name keep their own key, path and link', () => {
  const [south, north] = headingsOf(
    territory('South', 'Coast', 'Central'),
    territory('North', 'Coast', 'Central'),
  );

  expect(south?.key).not.toBe(north?.key);
  expect(north).toMatchObject({
    title: 'Central',
    within: 'North › Coast',
    href: '/console/reports?from=2026-03-01&zone=North&region=Coast&territory=Central&groupBy=rep',
  });
});

test('a row is no link when its filters would take in another', () => {
  const headings = headingsOf(
    territory('South', 'Coast', 'Central'),
    territory(null, null, 'central'),
    territory(null, null, 'Harbour'),
    territory('South', 'Coast', null),
  );

  expect(headings.map(({ href }) => Boolean(href))).toEqual([true, false, true, false]);
});
