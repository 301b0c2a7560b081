import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';

const BERLIN = { latitude: 52.52, longitude: 13.405 };
const LISBON = { latitude: 38.72, longitude: -9.14 };

const corners = (...pairs: [number, number][]) => ({
  polygon: { vertices: pairs.map(([latitude, longitude]) => ({ latitude, longitude })) },
});

test('a name and a position make a retailer, found by id, code or external id', async () => {
  const { admin } = await startWorld({ env: { DEFAULT_COUNTRY: 'GB' } });

  const { status, body } = await admin.post('/v1/retailers', {
    name: ' Corner Shop ',
    ...BERLIN,
    phone: '07700 900123',
    repEmail: '\u00a0Priya@Example.com ',
    externalIds: { erp: 'a:1/2' },
  });

  expect(status).toBe(201);
  expect(body).toMatchObject({
    name: 'Corner Shop',
    code: expect.stringMatching(/^FP-/),
    phone: '+447700900123',
    repEmail: 'priya@example.com',
    timeZone: 'Europe/Berlin',
    geofence: null,
    geocoded: false,
  });

  for (const ref of [body.id, `code:${body.code.toLowerCase()}`, 'erp:a:1/2']) {
    expect((await admin.get(`/v1/retailers/${encodeURIComponent(ref)}`)).body).toEqual(body);
  }
  expect((await admin.get('/v1/retailers/erp:other')).status).toBe(404);
});

test('the pin comes from the top level, else the circle, else the polygon', async () => {
  const { admin } = await startWorld();
  const create = async (fields: object) =>
    (await admin.post('/v1/retailers', { name: 'Shop', ...fields })).body;
  const geofence = { circle: { radiusMeters: 50, ...LISBON } };

  expect(await create({ geofence })).toMatchObject(LISBON);
  expect(await create({ geofence, ...BERLIN })).toMatchObject(BERLIN);
  expect(await create({ geofence: corners([10, 20], [10, 22], [12, 22], [12, 20]) })).toMatchObject(
    { latitude: 11, longitude: 21 },
  );
});

test('what makes no fence or no position is refused', async () => {
  const { admin } = await startWorld();
  const cases = [
    [{}, 422, 'coordinates_required'],
    [{ formattedAddress: '1 Example Street' }, 422, 'coordinates_required'],
    [{ latitude: 0, longitude: 0 }, 422, 'coordinates_required'],
    [{ latitude: 1 }, 400, 'invalid_request'],
    [{ ...BERLIN, geofence: {} }, 400, 'invalid_request'],
    [{ ...BERLIN, phone: '12' }, 400, 'invalid_request'],
    [{ ...BERLIN, externalIds: { code: '1' } }, 400, 'invalid_request'],
    [{ geofence: corners([0, 0], [1, 1], [0, 1], [1, 0]) }, 422, 'polygon_invalid'],
    [{ geofence: corners([0, 0], [1, 1], [0, 0]) }, 422, 'polygon_invalid'],
  ] as const;

  for (const [fields, status, code] of cases) {
    expect((await admin.post('/v1/retailers', { name: 'Shop', ...fields })).body).toMatchObject({
      status,
      code,
    });
  }
  expect((await admin.get('/v1/retailers')).body.data).toEqual([]);
});

test('a patch changes what it names, and the time zone follows the pin unless chosen', async () => {
  const world = await startWorld();
  const store = await givenStore(world, {
    ...BERLIN,
    zone: 'North',
    externalIds: { erp: '1', crm: '2' },
  });
  const patch = async (fields: object) =>
    (await world.admin.patch(`/v1/retailers/${store.id}`, fields)).body;

  expect(await patch({ geofence: { circle: { radiusMeters: 30 } }, phone: null })).toMatchObject({
    ...BERLIN,
    geofence: { circle: { radiusMeters: 30 } },
    phone: null,
    zone: 'North',
  });
  expect((await patch({ externalIds: { erp: '', pos: '3' } })).externalIds).toEqual({
    crm: '2',
    pos: '3',
  });
  expect((await world.admin.get('/v1/retailers/erp:1')).status).toBe(404);

  expect((await patch(LISBON)).timeZone).toBe('Europe/Lisbon');
  await patch({ timeZone: 'Europe/Madrid' });
  expect((await patch(BERLIN)).timeZone).toBe('Europe/Madrid');
  expect((await patch({ timeZone: null })).timeZone).toBe('Europe/Berlin');
});

test('a code or an external id belongs to one retailer, until that is deleted', async () => {
  const { admin } = await startWorld();
  const create = (fields: object) =>
    admin.post('/v1/retailers', { name: 'Shop', ...BERLIN, ...fields });
  const keys = { code: 'R-17', externalIds: { erp: '4711' } };

  const racing = await Promise.all(Array.from({ length: 5 }, () => create(keys)));

  expect(racing.map(({ status }) => status).sort()).toEqual([201, 409, 409, 409, 409]);
  expect((await create({ code: 'r-17' })).body.code).toBe('code_taken');
  expect((await create({ externalIds: keys.externalIds })).body.code).toBe('external_id_taken');

  expect((await admin.delete('/v1/retailers/erp:4711')).status).toBe(204);
  expect((await admin.get('/v1/retailers/code:R-17')).status).toBe(404);
  expect((await admin.get('/v1/retailers?q=shop')).body.data).toEqual([]);
  expect((await create(keys)).status).toBe(201);
});

test('only admins create, and a manager edits and enrols only the stores that they manage', async () => {
  const world = await startWorld();
  const [own, regional, other] = [
    await givenUser(world, 'manager'),
    await givenUser(world, 'manager'),
    await givenUser(world, 'manager'),
  ];
  await world.admin.post('/v1/regions', {
    zone: 'south',
    region: 'KA',
    regionalManagerEmail: regional.email,
  });
  const url = `/v1/retailers/${(await givenStore(world, { managerEmail: own.email, zone: 'South', region: 'ka' })).id}`;

  const statuses = [];
  for (const person of [own, regional, other, await givenUser(world, 'rep')]) {
    statuses.push([
      (await person.patch(url, { name: 'New' })).status,
      (await person.post(`${url}/authenticator`)).status,
    ]);
  }

  expect(statuses).toEqual([
    [200, 201],
    [200, 201],
    [403, 403],
    [403, 403],
  ]);
  expect((await own.post('/v1/retailers', { name: 'Shop', ...BERLIN })).body).toMatchObject({
    status: 403,
    detail: expect.stringContaining('data administrator'),
  });
});

test('every change to a pin, fence, phone or authenticator is logged with who and when', async () => {
  const world = await startWorld();
  const manager = await givenUser(world, 'manager');
  const store = await givenStore(world, { ...BERLIN, code: 'R-1', managerEmail: manager.email });
  const url = `/v1/retailers/${store.id}`;

  for (const act of [
    () => manager.patch(url, { name: 'Not logged', ...LISBON }),
    () => manager.patch(url, { geofence: { circle: { radiusMeters: 30 } } }),
    () => manager.delete(`${url}/authenticator`),
    () => world.admin.post('/v1/retailers/import', 'code,phone\nR-1,+442079460958\n'),
  ]) {
    world.clock.advance(60_000);
    await act();
  }

  expect((await manager.get(`${url}/history?limit=4`)).body.data).toMatchObject([
    { field: 'phone', before: store.phone, after: '+442079460958', source: 'import' },
    { field: 'authenticator', after: { enrolled: false }, changedBy: manager.email },
    { field: 'fence', before: null, after: { circle: { radiusMeters: 30 } } },
    {
      field: 'pin',
      before: BERLIN,
      after: LISBON,
      changedBy: manager.email,
      changedAt: '2027-03-02T09:01:00.000Z',
    },
  ]);
});
