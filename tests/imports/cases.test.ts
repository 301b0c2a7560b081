import type { ImportReport } from '@fieldproof/shared/contracts/imports';
import { lacksOutsideData, readOutside } from '@fieldproof/testkit/outside-data';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { describe, expect, test } from 'vitest';
import { directoryOf, load, problemsOf } from './setup.ts';

const read = (name: string) => readOutside(`data/import-cases/${name}`);

const tryOut = (world: World, name: string, query = '', kind?: string): Promise<ImportReport> =>
  load(world, read(name), encodeURI(`dryRun=true&${query}`), kind);

const valuesOf = ({ preview }: ImportReport, field: string) =>
  preview.map(({ values }) => values[field]);

const pinsOf = ({ preview }: ImportReport) =>
  preview.map(({ values }) => [Number(values['latitude']), Number(values['longitude'])]);

const near = (...pins: number[][]) => pins.map((pin) => pin.map((at) => expect.closeTo(at, 4)));

describe.skipIf(lacksOutsideData)('values that could be misread', () => {
  test('a phone must be valid for its country, however it is written', async () => {
    const world = await startWorld();

    const indian = await tryOut(world, '01-phones-impossible-in.csv', 'country=IN');
    expect(valuesOf(indian, 'phone')).toEqual([
      '+919845012345',
      undefined,
      '+919845012345',
      undefined,
    ]);
    expect(problemsOf(indian)).toEqual([
      '2 phone warning several_phones',
      '3 phone warning phone_invalid',
      '4 phone warning several_phones',
      '5 phone warning phone_invalid',
    ]);

    const local = await tryOut(world, '02-phones-no-area-code-br.csv', 'country=BR');
    const asksForAreaCode = { code: 'phone_invalid', message: expect.stringContaining('areaCode') };
    expect(valuesOf(local, 'phone')).toEqual([undefined, undefined]);
    expect(local.problems).toMatchObject([asksForAreaCode, asksForAreaCode]);

    const whole = await tryOut(world, '02-phones-no-area-code-br.csv', 'country=BR&areaCode=11');
    expect(valuesOf(whole, 'phone')).toEqual(['+5511987654321', '+551134567890']);

    expect(valuesOf(await tryOut(world, '22-phones-refused.csv'), 'phone')).toEqual([
      '+525512345678',
      '+919845012345',
      '+919845012345',
      '+6281200000001',
      '+551134567890',
    ]);
  });

  test('doubtful pins load with a warning, with or without a country', async () => {
    const world = await startWorld();
    const cases = [
      ['03-depot-default.csv', 'IN', { code: 'position_shared', params: { stores: 30 } }],
      ['04-mostly-two-decimals.csv', 'IN', { code: 'coordinates_coarse', params: { count: 14 } }],
      ['05-lost-minus-ke.csv', 'KE', { row: 16, reason: 'far_from_other_rows.lost_minus' }],
      ['06-far-row-in-country.csv', 'IN', { row: 16, reason: 'far_from_other_rows' }],
    ] as const;

    for (const [name, country, problem] of cases) {
      for (const query of [`country=${country}`, '']) {
        const { refused, problems } = await tryOut(world, name, query);

        expect(refused).toBe(0);
        expect(problems.filter(({ code }) => code !== 'coordinates_swapped')).toMatchObject([
          problem,
        ]);
      }
    }
  });

  test('a second file’s serial numbers replace no store unless that is meant', async () => {
    const world = await startWorld();
    await load(world, read('07a-serial-ids-south.csv'), 'country=IN');
    const before = await directoryOf(world);

    const report = await load(world, read('07b-serial-ids-north.csv'), 'country=IN');

    expect(problemsOf(report)).toEqual(['2 ID error store_replaced', '3 ID error store_replaced']);
    expect(report.problems[0].message).toMatch(/Test Shop South A, 1,7\d\d km.*replace=true/);
    expect(await directoryOf(world)).toEqual(before);

    const renamedOrMoved = 'ID,Name,Lat,Lon\n1,New,12.9116,77.6389\n2,Test Shop South B,13.5,77.6';
    expect(await load(world, renamedOrMoved)).toMatchObject({ updated: 2, problems: [] });

    expect(
      await load(world, read('07b-serial-ids-north.csv'), 'country=IN&replace=true'),
    ).toMatchObject({ updated: 2, problems: [] });
  });

  test('an error value erases nothing', async () => {
    const world = await startWorld();
    const header = 'code,street,city,polygon,externalIds.erp,territory';
    const fence = '"POLYGON((77.638 12.911,77.64 12.911,77.639 12.913))"';
    await load(world, read('14a-store-with-phone.csv'), 'country=IN');
    await load(world, `${header}\nV1,Lake Road,Bengaluru,${fence},7,South`);
    const before = await directoryOf(world);

    const report = await load(world, read('14b-failed-lookup.csv'), 'country=IN');
    const others = await load(world, `${header}\nV1,Lake Road,#N/D,#REF!,#¡VALOR!,Err:502`);

    expect(problemsOf(report)).toEqual(['2 phone warning spreadsheet_error']);
    expect(others).toMatchObject({ unchanged: 1, problemCount: 4 });
    expect(before).toMatchObject([{ phone: '+919845012345', territory: 'South' }]);
    expect(await directoryOf(world)).toEqual(before);
  });

  test('radii, names, address parts and the words for people', async () => {
    const world = await startWorld();

    expect(problemsOf(await tryOut(world, '08-radius-text-thousands.xlsx', 'country=IN'))).toEqual([
      '2 radius error radius_invalid',
      '3 radius error radius_invalid',
    ]);
    expect(problemsOf(await tryOut(world, '13-garbled-names.csv', 'country=MX'))).toEqual([
      '2 name warning text_garbled',
      '3 name warning text_garbled',
      '4 name error name_required',
    ]);
    expect(
      valuesOf(await tryOut(world, '15-address-parts.csv', 'country=IN'), 'formattedAddress'),
    ).toEqual(['Shop 4, Sample Lake Road, Bengaluru']);

    const people = await tryOut(world, '24-users-words.csv', '', 'users');
    expect(valuesOf(people, 'role')).toEqual(['rep', 'rep', 'manager', 'rep']);
    expect(valuesOf(people, 'active')).toEqual(['true', 'true', 'true', 'false']);
  });

  test('positions are read from thousands marks, links, Plus Codes and any script', async () => {
    const world = await startWorld();

    const marked = await tryOut(world, '16-excel-thousands-coordinates.csv', 'country=ID');
    expect(pinsOf(marked)).toEqual([
      [-6.200123, 106.816666],
      [-6.200456, 106.816999],
    ]);
    expect(problemsOf(marked)).toEqual([
      '2 latitude warning decimal_point_restored',
      '3 latitude warning decimal_point_restored',
    ]);
    expect(await tryOut(world, '16-excel-thousands-coordinates.csv')).toMatchObject({ refused: 2 });

    const links = await tryOut(
      world,
      '17-maps-links.csv',
      'country=IN&map.position=Google Maps Link',
    );
    expect(pinsOf(links)).toEqual(
      near([12.9116, 77.6389], [12.9126, 77.6399], [12.91156, 77.63894]),
    );
    expect(links.problems).toMatchObject([
      { row: 5, severity: 'error', message: expect.stringContaining('short link') },
    ]);

    expect(pinsOf(await tryOut(world, '23-coordinate-spellings.csv'))).toEqual(
      near([24.7136, 46.6753], [12.9116, 77.6389], [-23.55053, -46.63331], [-6.20011, 106.81667]),
    );
  });
});
