import { randomUUID } from 'node:crypto';
import { MAX_IMPORT_BYTES } from '@fieldproof/shared/contracts/imports';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { ADMIN_TOKEN, startWorld } from '@fieldproof/testkit/world';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { directoryOf, load, problemsOf } from './setup.ts';

const MESSY = `Store list, March

Store code,Store name,Lat,Lng,Phone,Postcode,Rep email
A,Good,53.4801,-2.2401,07400 900123,01730,\u00a0Priya@Example.com 
B,Lost digits,53.4802,-2.2402,4.47900E+11,,priya
C,No number,north,-2.2403,,,
a,Repeated,53.4804,-2.2404,,,
D,,53.4805,-2.2405,,,
E,Smith, Sons,53.4806,-2.2406,,M1 1AA,sam@example.com
F,Nowhere,0,0,,,
1.23E+11,Long code,53.4807,-2.2407,,,
G,=SUM(A1),53.4808,-2.2408,n/a,#N/A,
`;

const MESSY_PROBLEMS = [
  '5 Phone warning phone_invalid',
  '5 Rep email warning email_invalid',
  '6 Lat error coordinates_invalid',
  '7 Store code error code_repeated',
  '8 Store name error name_required',
  '9 null error too_many_cells',
  '10 Lat error coordinates_required',
  '11 Store code error digits_lost',
  '12 Postcode warning spreadsheet_error',
];

test('a bad row is reported by row and column, and the rest load', async () => {
  const world = await startWorld();

  const report = await load(world, MESSY);

  expect(report).toMatchObject({
    rows: 9,
    created: 3,
    refused: 6,
    columns: { name: 'Store name' },
  });
  expect(problemsOf(report)).toEqual(MESSY_PROBLEMS);
  expect(await directoryOf(world)).toMatchObject([
    { name: 'Good', phone: '+447400900123', postalCode: '01730', repEmail: 'priya@example.com' },
    { name: 'Lost digits', phone: null, repEmail: null },
    { name: '=SUM(A1)', phone: null, postalCode: null },
  ]);
});

test('a dry run gives the same report with a preview, and changes nothing', async () => {
  const world = await startWorld();

  const dry = await load(world, MESSY, 'dryRun=true');

  expect(await directoryOf(world)).toEqual([]);
  expect(dry.preview[0]).toMatchObject({
    row: 4,
    values: { name: 'Good', latitude: '53.4801', country: 'GB' },
  });
  expect(await load(world, MESSY)).toEqual({ ...dry, id: expect.any(String), dryRun: false });
  expect(await load(world, MESSY, 'dryrun=true')).toMatchObject({ status: 400, field: 'dryrun' });
});

test('progress and problems are read by the import’s id', async () => {
  const world = await startWorld();
  const id = randomUUID();

  await load(world, MESSY, `importId=${id}`);
  const download = await world.admin.get(`/v1/imports/${id}/problems`);
  const problems = parse<Record<string, string>>(download.text, { bom: true, columns: true });

  expect((await world.admin.get('/v1/imports')).body.data).toEqual([
    (await world.admin.get(`/v1/imports/${id}`)).body,
  ]);
  expect((await world.admin.get(`/v1/imports/${id}`)).body).toMatchObject({
    status: 'done',
    rowsDone: 9,
    problemCount: 9,
  });
  expect(problems.map(({ code }) => code)).toEqual(
    MESSY_PROBLEMS.map((line) => line.split(' ').at(-1)),
  );
  expect(problems[0]!['message']).toContain('4.47900E+11');
  expect(await load(world, MESSY, `importId=${id}`)).toMatchObject({ status: 409 });
  expect((await world.admin.post('/v1/retailers/import?format=csv', MESSY)).text).toBe(
    download.text,
  );
});

test('an absent column or a bad cell leaves what is stored, and an empty cell clears it', async () => {
  const world = await startWorld();
  const geofence = { circle: { radiusMeters: 50 } };
  const store = await givenStore(world, {
    code: 'R-1',
    zone: 'South',
    territory: 'Hills',
    geofence,
  });

  expect(await load(world, 'code;zone;phone\nr-1;;oops')).toMatchObject({ updated: 1 });
  expect(await directoryOf(world)).toMatchObject([
    { code: 'R-1', name: store.name, phone: store.phone, zone: null, territory: 'Hills', geofence },
  ]);
});

test('rows without a code match by name and position, and namesakes stay apart', async () => {
  const world = await startWorld();
  const file =
    'name,lat,lon\nKiosk,52.520001,13.405\nKiosk,52.520041,13.405\nKiosk,52.53,13.405\nKIOSK,52.53,13.405\n';

  const first = await load(world, file);

  expect([first.created, problemsOf(first)]).toEqual([3, ['5 name error row_repeated']]);
  expect(await load(world, file)).toMatchObject({ created: 0, updated: 0, unchanged: 3 });
  expect(
    await load(world, 'code,name,lat,lon\nK-3,kiosk,52.53002,13.405\nK-4,Kiosk,52.53,13.405'),
  ).toMatchObject({ updated: 1, created: 1 });
});

test('two imports of one file at once load it once', async () => {
  const world = await startWorld();
  const rows = Array.from({ length: 1200 }, (_, n) => `Store ${n},${52 + n / 9999},13.4051`);
  const file = ['name,lat,lon', ...rows].join('\n');

  const [one, other] = await Promise.all([load(world, file), load(world, file)]);

  expect([one.created + other.created, one.unchanged + other.unchanged]).toEqual([1200, 1200]);
});

test('a position may be one cell, in any usual notation', async () => {
  const world = await startWorld();
  const cells = ['12.91, 77.63', 'POINT(77.63 12.91)', `12°54'36"N 77°37'48"E`, '12,91 77,63'];

  await load(
    world,
    ['code\tname\tGPS', ...cells.map((cell, n) => `${n}\tShop\t${cell}`)].join('\n'),
  );

  expect(await directoryOf(world)).toMatchObject(
    cells.map(() => ({ latitude: expect.closeTo(12.91, 9), longitude: expect.closeTo(77.63, 9) })),
  );
});

test('a radius that could be read two ways is refused', async () => {
  const world = await startWorld();
  const rows = ['1 500', '1,5 km', '1.500'].map((radius, n) => `${n};Shop;52,52;13,405;${radius}`);

  const report = await load(world, ['code;name;lat;lon;radius', ...rows].join('\n'));

  expect(problemsOf(report)).toEqual(['4 radius error radius_invalid']);
  expect((await directoryOf(world)).map((store) => store.geofence?.circle?.radiusMeters)).toEqual([
    1500, 1500,
  ]);
});

test('a swap that lands on land is still named, unless the country rules it out', async () => {
  const world = await startWorld();
  const file = 'name,lat,lon\nTriana,-6.0031,37.3857\nMacarena,-5.9889,37.4025';

  expect((await load(world, file, 'dryRun=true')).problems).toMatchObject([
    { row: 1, code: 'coordinates_swapped', message: expect.stringContaining('Tanzania') },
  ]);
  expect((await load(world, file, 'dryRun=true&country=TZ')).problems).toEqual([]);
});

test('a stray quote that swallows rows is an error, not a store', async () => {
  const report = await load(
    await startWorld(),
    'name,lat,lon\n"Joe,52.521,13.401\nAnn,52.522,13.402\n"Sam",52.523,13.403\nLee,52.524,13.404',
  );

  expect([report.created, problemsOf(report)]).toEqual([1, ['2 null error unclosed_quote']]);
});

test('GeoJSON gives pins and fences', async () => {
  const world = await startWorld();
  const feature = (type: string, coordinates: unknown) => ({
    properties: { name: type },
    geometry: { type, coordinates },
  });
  const features = [
    feature('Polygon', [
      [
        [13, 52],
        [13.002, 52],
        [13.002, 52.002],
        [13, 52.002],
        [13, 52],
      ],
    ]),
    feature('Polygon', [
      [
        [13, 52],
        [13.1, 52.1],
        [13.1, 52],
        [13, 52.1],
        [13, 52],
      ],
    ]),
    feature('LineString', [
      [13, 52],
      [13.1, 52.1],
    ]),
    { properties: { name: 'Unplaced' }, geometry: null },
  ];

  const report = await load(world, JSON.stringify({ type: 'FeatureCollection', features }));
  const [store] = await directoryOf(world);

  expect(problemsOf(report)).toEqual([
    '2 geometry error polygon_invalid',
    '3 geometry error coordinates_invalid',
    '4 geometry error coordinates_required',
  ]);
  expect(store).toMatchObject({
    latitude: expect.closeTo(52.001, 9),
    longitude: expect.closeTo(13.001, 9),
  });
  expect(store!.geofence!.polygon!.vertices).toHaveLength(4);
});

test.each(['csv', 'geojson'])(
  'an export as %s imports back unchanged, here or elsewhere',
  async (format) => {
    const [world, elsewhere] = [await startWorld(), await startWorld()];
    const vertices = [
      [12.91, 77.63],
      [12.91, 77.64],
      [12.92, 77.64],
    ].map(([latitude, longitude]) => ({ latitude: latitude!, longitude: longitude! }));

    await givenStore(world, {
      name: '=SUM(A1)',
      code: '-007',
      phone: '+919845012345',
      postalCode: '01730',
      externalIds: { erp: '"1"' },
    });
    await givenStore(world, {
      name: '<img src=x onerror=alert(1)>',
      phone: '+5511987654321',
      geofence: { polygon: { vertices } },
    });
    await givenStore(world, {
      name: "'@Café; 東京",
      formattedAddress: 'Line 1,\n"Line 2"',
      geofence: { circle: { radiusMeters: 12.345 } },
      phone: '+12025550143',
    });
    await givenStore(world, {
      latitude: -33.8688197,
      longitude: 151.2092955,
      timeZone: 'UTC',
      phone: null,
      repEmail: 'sam@example.com',
    });

    const { text } = await world.admin.get(`/v1/retailers?format=${format}`);
    const portable = async (from: typeof world) =>
      (await directoryOf(from)).map((store) => ({
        ...store,
        id: null,
        rep: store.rep && { ...store.rep, id: null },
        hasAuthenticator: null,
      }));

    expect(await load(world, text)).toMatchObject({ rows: 4, unchanged: 4, problems: [] });
    expect(await load(elsewhere, text)).toMatchObject({ created: 4 });
    expect(await portable(elsewhere)).toEqual(await portable(world));
  },
);

test('no cell of an export starts a formula, and reps get none', async () => {
  const world = await startWorld();
  await givenStore(world, { name: '=SUM(A1)', zone: '@cmd', region: '-1+1' });

  const [, cells] = parse((await world.admin.get('/v1/retailers?format=csv')).text, { bom: true });

  expect(cells).toContain("'=SUM(A1)");
  expect(cells!.filter((cell) => /^[=+@-]/.test(cell))).toEqual([]);
  expect((await (await givenUser(world, 'rep')).get('/v1/retailers?format=csv')).status).toBe(403);
});

test('a file comes as a form or under any content type, up to the size limit', async () => {
  const world = await startWorld();
  const file = 'name,lat,lon\nKiosk,52.52,13.405\n';
  const send = (headers: Record<string, string>) =>
    world.admin.post('/v1/retailers/import?dryRun=true', file, headers);

  const form = new FormData();
  const sendForm = () =>
    fetch(`${world.url}/v1/retailers/import`, {
      method: 'POST',
      headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
      body: form,
    });

  form.set('file', new Blob([file]), 'stores.xlsx');
  expect(await (await sendForm()).json()).toMatchObject({ created: 1 });

  form.set('dryRun', 'true');
  expect(await (await sendForm()).json()).toMatchObject({ status: 400, field: 'dryRun' });

  for (const type of ['text/csv', 'application/json', 'application/x-www-form-urlencoded']) {
    expect((await send({ 'content-type': type })).body).toMatchObject({ unchanged: 1 });
  }
  expect((await send({ 'content-type': 'multipart/form-data; boundary=x' })).status).toBe(400);
  expect((await send({ 'content-length': String(MAX_IMPORT_BYTES + 1) })).status).toBe(413);
});
