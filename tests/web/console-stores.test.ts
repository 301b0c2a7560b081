import { browserTest } from '@fieldproof/testkit/browser';
import { codesOf, givenStore, givenUser, visitTo } from '@fieldproof/testkit/builders';
import { succeeded } from '@fieldproof/testkit/client';
import { startWorld } from '@fieldproof/testkit/world';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { givenAdminAtDesk, openSection, pinOf, secretOf, sitAtDesk } from './console.ts';
import { choose, press, see } from './rep.ts';

const MARKUP = '<b class="planted">Tea</b> & <img class="planted" src="/icon.svg">';

async function givenAdminAndStore(name = 'Lakeview Stores') {
  const { world, page } = await givenAdminAtDesk();
  const rep = await givenUser(world, 'rep');
  const store = await givenStore(world, { name, repEmail: rep.email });
  const saved = async () => (await world.admin.get(`/v1/retailers/${store.id}`)).body;

  return { world, rep, store, page, saved };
}

async function save(page: Page) {
  await press(page, 'Save changes');
  await page.getByRole('button', { name: 'Save changes' }).waitFor({ state: 'detached' });
}

browserTest('a store named with HTML stays text in lists, on pages and on maps', async () => {
  const { world, rep, store, page } = await givenAdminAndStore(MARKUP);

  await succeeded(rep.post('/v1/tracks'));
  await rep.post('/v1/visits', visitTo(world, store, { metersAway: 1500 }));

  const { id } = await succeeded(rep.post('/v1/visits', visitTo(world, store)));

  await world.drain();

  const { trackId, localDate } = (await rep.get(`/v1/visits/${id}`)).body;

  async function expectText(within: string) {
    await page.locator(within).getByText(MARKUP).first().waitFor();
    expect(await page.locator('.planted').count()).toBe(0);
  }

  for (const section of ['stores', 'visits', 'attempts']) {
    await page.goto(`/console/${section}`);
    await expectText('table');
    await press(page, MARKUP);
    await expectText('h1');
    await expectText('.leaflet-tooltip');
  }

  for (const path of [`/console?date=${localDate}`, `/console/routes/${trackId}`]) {
    await page.goto(path);
    await pinOf(page, MARKUP).focus();
    await expectText('.leaflet-tooltip');
  }
});

browserTest('an admin drags a store’s pin and widens its fence', async () => {
  const { store, page, saved } = await givenAdminAndStore();

  await openSection(page, 'Stores');
  await press(page, store.name);
  await pinOf(page, store.name).hover();

  const pin = (await pinOf(page, store.name).boundingBox())!;

  await page.mouse.down();
  await page.mouse.move(pin.x + 100, pin.y - 60, { steps: 4 });
  await page.mouse.up();

  await choose(page, 'Own radius');
  await page.getByLabel('Radius in metres').fill('350');
  await save(page);
  await see(page, 'Fence set: 350 m radius');

  const { latitude, longitude, geofence } = await saved();

  expect(latitude).toBeGreaterThan(store.latitude);
  expect(longitude).toBeGreaterThan(store.longitude);
  expect(geofence.circle.radiusMeters).toBe(350);
});

browserTest('an outline drawn on the map decides where a visit is accepted', async () => {
  const { world, rep, store, page, saved } = await givenAdminAndStore();
  const map = page.getByRole('group', { name: 'The store’s pin and fence' });

  await page.goto(`/console/stores/${store.id}`);
  await pinOf(page, store.name).waitFor();
  await choose(page, 'Outline');

  const { width, height } = (await map.boundingBox())!;

  // A triangle around the pin, well inside the default radius.
  for (const [index, [right, down]] of [
    [0, -80],
    [80, 60],
    [-80, 60],
  ].entries()) {
    await map.click({ position: { x: width / 2 + right, y: height / 2 + down } });
    await pinOf(page, `Corner ${index + 1}`).waitFor();
  }

  await save(page);

  expect((await saved()).geofence.polygon.vertices).toHaveLength(3);
  expect((await rep.post('/v1/visits', visitTo(world, store, { metersAway: 190 }))).status).toBe(
    422,
  );
  expect((await rep.post('/v1/visits', visitTo(world, store))).status).toBe(201);
});

browserTest('a manager can change their own stores, and only read the others', async () => {
  const world = await startWorld({ live: true });
  const manager = await givenUser(world, 'manager');
  const own = await givenStore(world, { managerEmail: manager.email });
  const other = await givenStore(world);
  const page = await sitAtDesk(world, manager);

  await page.goto(`/console/stores/${own.id}`);
  await page.getByLabel('Address').fill('4 Lake Road');
  await save(page);

  await page.goto(`/console/stores/${other.id}`);
  await see(page, 'Only this store’s managers and admins can change it.');

  expect(await page.getByLabel('Address').isDisabled()).toBe(true);
  expect(await page.getByRole('button', { name: 'Enrol by QR code' }).count()).toBe(0);
  expect(await page.getByRole('alert').count()).toBe(0);
});

browserTest('an authenticator enrolled by QR code proves a visit', async () => {
  const { world, rep, store, page } = await givenAdminAndStore();

  await page.goto(`/console/stores/${store.id}`);
  await press(page, 'Enrol by QR code');
  await press(page, 'Show the QR code');
  await page.getByRole('img', { name: `QR code for ${store.name}` }).waitFor();

  const codeAt = codesOf(await secretOf(page));
  const answer = await rep.post('/v1/visits', visitTo(world, { ...store, codeAt }));

  expect(answer.status).toBe(201);

  await page.keyboard.press('Escape');
  await page.locator('dialog').waitFor({ state: 'detached' });
  expect(await page.content()).not.toContain('otpauth:');
});
