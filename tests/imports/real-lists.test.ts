import type { ImportProblem } from '@fieldproof/shared/contracts/imports';
import { lacksOutsideData, readOutside } from '@fieldproof/testkit/outside-data';
import { startWorld } from '@fieldproof/testkit/world';
import { describe, expect, test } from 'vitest';
import { directoryOf, load } from './setup.ts';

const SPANISH = 'es-marine-fuel-stations.csv';

const read = (name: string) => readOutside(`data/stores/${name}`);
const expectedOf = (name: string) => JSON.parse(read('expected.json').toString())[name];

/** The expected rows are counted without the header. */
const rowsWith = (problems: ImportProblem[], code: string) =>
  problems.filter((problem) => problem.code === code).map(({ row }) => row - 1);

describe.skipIf(lacksOutsideData)('real store lists', () => {
  test('the pharmacies of Buenos Aires are known to have landlines', async () => {
    const world = await startWorld();

    await load(world, read('ar-buenos-aires-pharmacies.xlsx'), 'map.name=objeto&areaCode=11');

    const stores = (await directoryOf(world)).filter(({ phone }) => phone);
    const others = stores.filter(({ phoneType }) => phoneType !== 'landline');

    // Of 1,042 filled cells, one has a digit too many and one a digit too few. 153 are freephone.
    expect([stores.length, others.length]).toEqual([1040, 0]);
  });

  test.each([
    ['us-walmart-openings.csv', 'map.name=STREETADDR', '2110 WEST WALNUT, Rogers, AR'],
    [SPANISH, 'country=ES', 'MUELLE 8, ZONA DE LEVANTE, S/N, ALICANTE/ALACANT'],
    ['ar-buenos-aires-pharmacies.xlsx', 'map.name=objeto&areaCode=11', 'Saladillo 2395, Mataderos'],
    [
      'uk-manchester-pharmacies.geojson',
      'map.code=organisation_data_service_code',
      '491 Radcliffe Road, Darcy Lever, Bolton',
    ],
    [
      'kr-traditional-markets.csv',
      'map.name=시장명&map.latitude=위도&map.longitude=경도&map.phone=전화번호&map.street=소재지도로명주소',
      '강원특별자치도 강릉시 금성로21',
    ],
  ])('%s loads with %s, and a second time changes nothing', async (name, query, firstAddress) => {
    const world = await startWorld();
    const expected = expectedOf(name);
    const unplaced: number[] = expected.rows_without_usable_coordinates;

    const report = await load(world, read(name), encodeURI(query));
    const stores = await directoryOf(world);

    expect(report).toMatchObject({
      rows: expected.data_rows,
      created: expected.rows_with_usable_coordinates,
      refused: unplaced.length,
    });
    expect(rowsWith(report.problems, 'coordinates_required')).toEqual(unplaced);
    expect(rowsWith(report.problems, 'coordinates_swapped')).toEqual(
      expected.of_those_lat_lon_swapped,
    );
    expect(stores[0]!.formattedAddress).toBe(firstAddress);

    for (const spot of expected.spot_checks) {
      const digits = spot.phone?.split(' ')[0].replace(/^0|-/g, '');

      expect(stores[spot.row - 1 - unplaced.filter((row) => row < spot.row).length]).toMatchObject({
        ...(spot.id && { code: spot.id }),
        ...(spot.name && { name: spot.name }),
        latitude: spot.lat,
        longitude: spot.lon,
        postalCode: spot.postcode,
        phone: digits ? expect.stringMatching(`^\\+\\d+${digits}$`) : null,
      });
    }

    expect(await load(world, read(name), encodeURI(query))).toMatchObject({
      created: 0,
      updated: 0,
      unchanged: stores.length,
    });
    expect(await directoryOf(world)).toEqual(stores);
  });

  test('with no country, the eight swapped Spanish rows are refused and lost zeros are named', async () => {
    const { created, problems } = await load(await startWorld(), read(SPANISH));

    expect(created).toBe(133);
    expect(rowsWith(problems, 'coordinates_swapped')).toEqual(
      expectedOf(SPANISH).of_those_lat_lon_swapped,
    );
    expect(rowsWith(problems, 'postal_code_lost_zero')).toContain(1);
  });

  test('the Spanish list with its two headers swapped is refused, or put right by its country', async () => {
    const world = await startWorld();
    const swapped = read(SPANISH).toString().replace('Longitud;Latitud', 'Latitud;Longitud');

    expect(await load(world, swapped)).toMatchObject({ status: 422, code: 'coordinates_swapped' });

    const { problems } = await load(world, swapped, 'country=ES');

    expect(rowsWith(problems, 'postal_code_lost_zero')).toHaveLength(32);
    expect(await load(world, read(SPANISH), 'country=ES')).toMatchObject({ unchanged: 141 });
  });

  test('a list with no name column is refused with the headers that it has', async () => {
    expect(await load(await startWorld(), read('us-walmart-openings.csv'))).toMatchObject({
      status: 422,
      code: 'missing_column',
      detail: expect.stringMatching(/map\.name=.*"STREETADDR"/),
      columns: { code: 'storenum', latitude: 'LAT' },
    });
  });
});
