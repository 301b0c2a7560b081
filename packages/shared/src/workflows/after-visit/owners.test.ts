import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { OrgChart } from '../../org/areas/chart.ts';
import { areaIdOf } from '../../org/areas/paths.ts';
import { ownersOf } from './owners.ts';

const IDS = ['a', 'b', 'c', 'd', 'e', 'f'];
const REGIONS = ['One', 'Two'];

const someone = fc.constantFrom(...IDS);
const anyone = fc.option(someone);
const placement = fc.record({
  managerId: anyone,
  zone: fc.constant('North'),
  region: fc.option(fc.constantFrom(...REGIONS)),
});

/** Any tangle of lines, circles included. */
const company = fc.record({
  people: fc.array(fc.tuple(placement, fc.boolean()), { minLength: 6, maxLength: 6 }),
  regions: fc.array(fc.record({ regionalManagerId: anyone, zonalManagerId: anyone }), {
    minLength: 2,
    maxLength: 2,
  }),
});

test('owners are active, distinct and never the submitter, and exist if anyone active is above', async () => {
  await fc.assert(
    fc.asyncProperty(company, placement, someone, async ({ people, regions }, retailer, repId) => {
      const rows = people.map(([place, active], index) => ({
        id: IDS[index],
        ...place,
        hasAccount: true,
        active: active || IDS[index] === repId,
      }));
      const chart = new OrgChart(
        rows,
        regions.map((managers, index) => ({
          ...managers,
          areaId: areaIdOf({ zone: 'north', region: REGIONS[index] }),
        })),
      );

      const owners = ownersOf(chart, { retailer, repId });
      const others = rows.filter(({ id, active }) => active && id !== repId).map(({ id }) => id);

      expect(others).toEqual(expect.arrayContaining(owners));
      expect(new Set(owners).size).toBe(owners.length);

      const isOverseen = others.includes(chart.person(repId).managerId);
      expect(owners.length > 0 || !isOverseen).toBe(true);
    }),
  );
});
