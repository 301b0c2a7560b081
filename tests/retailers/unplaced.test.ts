import { migrate } from '@fieldproof/shared/base/db/migrate';
import { retailers } from '@fieldproof/shared/base/db/schema/retailers';
import type { Retailer } from '@fieldproof/shared/contracts/retailers';
import { codeObstacle } from '@fieldproof/shared/contracts/store-state';
import { type PinChange, setPins } from '@fieldproof/shared/directory/retailers/pins';
import { inDirectory } from '@fieldproof/shared/directory/retailers/save';
import { searchRetailers } from '@fieldproof/shared/directory/retailers/search';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { startWorld, type World } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import { load, problemsOf } from '../imports/setup.ts';

const PIN = { latitude: 12.9116, longitude: 77.6389 };

async function add(world: World, fields: object): Promise<Retailer> {
  return (await world.admin.post('/v1/retailers', { placed: false, ...fields })).body;
}

async function listed(world: World, query: string): Promise<Retailer[]> {
  return (await world.admin.get(`/v1/retailers?${query}`)).body.data;
}

const namesIn = (stores: Retailer[]) => stores.map(({ name }) => name);

function setPin({ deps, clock }: World, change: PinChange) {
  return inDirectory(deps, ({ db }) =>
    setPins(db, [change], { changedBy: null, changedAt: clock.now(), source: 'visit' }),
  );
}

test('a store with no pin is met only by those who ask for it', async () => {
  const world = await startWorld();
  const names = async (query: string) => namesIn(await listed(world, query));

  await world.admin.patch('/v1/settings', { timeZone: 'Asia/Dubai' });
  const store = await add(world, { name: 'Lake Bare', language: 'hi' });
  await givenStore(world, { name: 'Lake Pinned' });

  expect(store).toMatchObject({
    latitude: null,
    longitude: null,
    pinStatus: 'none',
    timeZone: 'Asia/Dubai',
    language: 'hi',
  });
  expect(await add(world, { name: 'Both', ...PIN })).toMatchObject({ code: 'invalid_request' });
  expect(await add(world, { name: 'Unasked', placed: undefined })).toMatchObject({
    code: 'coordinates_required',
  });

  for (const query of ['', 'q=lake', 'near=1,1', 'q=lake&near=1,1']) {
    expect(await names(query)).toEqual(['Lake Pinned']);
    expect(await names(`${query}&placed=false`)).toEqual(['Lake Bare']);
    expect(await names(`${query}&placed=any`)).toHaveLength(2);
  }
  expect(await names('near=1,1&placed=any')).toEqual(['Lake Pinned', 'Lake Bare']);
  expect(await names('pinStatus=none')).toEqual(['Lake Bare']);
  expect((await world.admin.get('/v1/retailers?placed=maybe')).status).toBe(400);

  const rep = await givenUser(world, 'rep');
  const assigned = await world.admin.post('/v1/retailers/assignments', {
    matching: {},
    repId: rep.id,
  });
  expect(assigned.body).toMatchObject({ changed: 2 });

  const patch = async (fields: object) =>
    (await world.admin.patch(`/v1/retailers/${store.id}`, fields)).body;
  expect(await patch({ name: 'Renamed' })).toMatchObject({ pinStatus: 'none' });
  expect(await patch({ latitude: 12 })).toMatchObject({ code: 'invalid_request' });
  expect(await patch(PIN)).toMatchObject({ pinStatus: 'confirmed', timeZone: 'Asia/Kolkata' });
});

test('a copy that did not ask gains and loses a store with its pin', async () => {
  const world = await startWorld();
  const { id } = await add(world, { name: 'Bare' });
  const cursors = new Map<string, string>();

  async function sync(query: string) {
    const { body } = await world.admin.get(
      `/v1/retailers/feed?${query}&after=${cursors.get(query) ?? ''}`,
    );

    cursors.set(query, body.pagination.endCursor);
    return [body.data.map((store: Retailer) => store.pinStatus), body.removed];
  }
  const syncAll = () => Promise.all(['', 'placed=any', 'placed=false'].map(sync));

  expect(await syncAll()).toEqual([
    [[], []],
    [['none'], []],
    [['none'], []],
  ]);

  await setPin(world, { retailerId: id, status: 'provisional', pin: PIN });
  expect(await syncAll()).toEqual([
    [['provisional'], []],
    [['provisional'], []],
    [[], [id]],
  ]);

  await setPin(world, { retailerId: id, status: 'none' });
  expect(await syncAll()).toEqual([
    [[], [id]],
    [['none'], []],
    [['none'], []],
  ]);

  const widened = await world.admin.get(`/v1/retailers/feed?placed=any&after=${cursors.get('')}`);
  expect(widened.body.reset).toBe(true);
});

test('a list without positions loads on request, and loading it again changes nothing', async () => {
  const world = await startWorld();
  const file = [
    'name,address,phone,territory,language',
    'Ganesh Stores,1 Lake Road,,East,Hindi',
    'Ganesh Stores,,+919845012345,East,',
    'Ganesh Stores,,,East,',
    'Ganesh Stores,,,West,',
    'Ganesh Stores,,+919845012345,East,',
  ].join('\n');

  expect(await load(world, file)).toMatchObject({
    code: 'missing_column',
    detail: expect.stringContaining('unplaced=true'),
  });

  const first = await load(world, file, 'unplaced=true');
  expect(first).toMatchObject({ created: 4, unplaced: 4 });
  expect(problemsOf(first)).toEqual(['6 name error row_repeated']);

  for (const [index, { id }] of (await listed(world, 'placed=false&limit=3')).entries()) {
    await setPin(world, { retailerId: id, status: index ? 'provisional' : 'confirmed', pin: PIN });
  }
  const before = await listed(world, 'placed=any');
  expect(before[0]).toMatchObject({ language: 'hi', ...PIN });
  expect(await load(world, file, 'unplaced=true')).toMatchObject({ created: 0, unchanged: 4 });

  for (const format of ['csv', 'geojson']) {
    const { text: exported } = await world.admin.get(`/v1/retailers?placed=any&format=${format}`);

    expect(await load(world, exported)).toMatchObject({ unchanged: 4, refused: 0 });
  }
  expect(await listed(world, 'placed=any')).toEqual(before);

  const later = 'name,territory,latitude,longitude\nGanesh Stores,West,12.95,77.65\nNew,West,,';
  const report = await load(world, later);
  expect(report).toMatchObject({ created: 0, updated: 1 });
  expect(problemsOf(report)).toEqual(['3 latitude error coordinates_required']);
  expect(await listed(world, 'territory=West')).toMatchObject([
    { id: before[3]?.id, latitude: 12.95, pinStatus: 'confirmed' },
  ]);
});

test('only an authenticator, or a provider and a phone that is no landline, gives a code', async () => {
  const world = await startWorld();
  const phones = {
    Mobile: '+447400123456',
    Landline: '+442079460958',
    Either: '+12025550143',
    None: null,
  };

  for (const [name, phone] of Object.entries(phones)) await add(world, { name, phone });
  await givenStore(world, { name: 'Enrolled', phone: phones.Landline });

  const stores = await listed(world, 'placed=any');
  expect(stores.map(({ phoneType }) => phoneType)).toEqual([
    'mobile',
    'landline',
    'unknown',
    'unknown',
    'landline',
  ]);
  expect(namesIn(await listed(world, 'placed=any&canGiveCode=false'))).toEqual([
    'Landline',
    'None',
  ]);

  for (const providers of [world.deps.sms.providers, []]) {
    const deps = { ...world.deps, sms: { ...world.deps.sms, providers } };

    expect(await searchRetailers(deps, { placed: 'any', canGiveCode: true })).toMatchObject({
      value: {
        data: stores.filter(
          (store) =>
            store.hasAuthenticator || !codeObstacle(store, providers.length > 0 ? ['sms'] : []),
        ),
      },
    });
  }

  // As an earlier release left them.
  await world.deps.db.update(retailers).set({ phoneType: null });
  await migrate(world.deps.pool);
  expect(await listed(world, 'placed=any')).toEqual(stores);

  const changed = await world.admin.patch(`/v1/retailers/${stores[1]?.id}`, {
    phone: phones.Mobile,
  });
  expect(changed.body.phoneType).toBe('mobile');
});
