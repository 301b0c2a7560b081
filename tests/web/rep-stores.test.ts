import { pointAt } from '@fieldproof/shared/geo/distance';
import { browserTest, standAt } from '@fieldproof/testkit/browser';
import { givenStore } from '@fieldproof/testkit/builders';
import { startReceiver } from '@fieldproof/testkit/receiver';
import { expect, onTestFinished } from 'vitest';
import { choose, givenRepOnPhone, logWithOrder, press, see, typeAuthenticatorCode } from './rep.ts';

const namesShown = (page) =>
  page.getByRole('list', { name: 'Stores' }).locator('strong').allInnerTexts();

browserTest('a store is found by name, phone or nearness, and its details fill in', async () => {
  const details = {
    code: 'R-17',
    formattedAddress: '4 Lake Road',
    zone: 'South',
    region: 'Karnataka',
    territory: 'HSR Layout',
    repName: 'Sample rep',
    repPhone: '+447700900701',
    managerName: 'Sample Manager',
    managerEmail: 'manager@example.com',
    managerPhone: '+447700900702',
  };

  const { world, store, page } = await givenRepOnPhone({ store: details });
  const far = pointAt(store, 3000);
  const field = page.getByLabel('Store name, code or phone');

  await givenStore(world, { name: 'Zenith Café', phone: '+447700900555', ...far });
  await press(page, 'Log a visit');
  await see(page, store.name);

  for (const typed of ['zenith cafe', '+44 7700 900555']) {
    await field.fill('nothing like it');
    await see(page, 'No store found');
    await field.fill(typed);
    await see(page, 'Zenith Café');
    expect(await namesShown(page)).toEqual(['Zenith Café']);
  }

  await standAt(page, far);
  await choose(page, 'Nearest');
  await see(page, store.name);
  await see(page, 'Zenith Café');
  expect(await namesShown(page)).toEqual(['Zenith Café', store.name]);

  await press(page, store.name);
  await see(page, 'Store details');

  expect((await page.locator('dd').allInnerTexts()).join('\n').split('\n')).toEqual(
    expect.arrayContaining([store.name, store.phone, ...Object.values(details)]),
  );
});

browserTest('location is not read until a store is chosen', async () => {
  const { store, page } = await givenRepOnPhone();

  await page.addInitScript(() => {
    window.locationReads = 0;
    Geolocation.prototype.watchPosition = () => ++window.locationReads;
    Geolocation.prototype.getCurrentPosition = () => ++window.locationReads;
  });

  await page.reload();
  await press(page, 'Log a visit');
  await see(page, store.name);
  expect(await page.evaluate(() => window.locationReads)).toBe(0);

  await press(page, store.name);
  await page.waitForFunction(() => window.locationReads === 1);
});

browserTest('a store named with HTML stays text, on the map and through a visit', async () => {
  const name = '<img src=x onerror=alert(1)><b>Bold</b>';
  const { store, page } = await givenRepOnPhone({ store: { name, postalCode: '560102' } });
  const markup = page.locator('main b, main img');

  await standAt(page, store);
  await press(page, 'Log a visit');
  await choose(page, 'Postal code');
  await page.getByLabel('Store’s postal code').fill('560 102');

  const pin = page.getByRole('button', { name });

  await pin.focus();
  expect(await page.getByRole('tooltip').innerText()).toBe(`1. ${name}`);
  expect(await markup.count()).toBe(0);

  await pin.press('Enter');
  await page.getByRole('heading', { name }).waitFor();
  await see(page, 'You are at the store');
  expect(await markup.count()).toBe(0);

  await typeAuthenticatorCode(page, store.codeAt(new Date()));
  await logWithOrder(page);
  await see(page, 'Visit accepted');
  await press(page, 'Today');
  await page.getByRole('list', { name: 'Visits' }).getByText(name).waitFor();
  expect(await markup.count()).toBe(0);
});

browserTest('the map asks the tile server, credits it, and works when its tiles fail', async () => {
  const tiles = await startReceiver();
  onTestFinished(() => tiles.stop());
  tiles.answerWith({ status: 404 });

  const { store, page } = await givenRepOnPhone({
    store: { postalCode: '560102' },
    env: { MAP_TILE_URL: `${tiles.url}/{z}/{x}/{y}.png`, MAP_TILE_ATTRIBUTION: '© <Sample> Maps' },
  });

  await page.goto('/stores?by=postal&q=560102');
  await see(page, '© <Sample> Maps');
  await tiles.waitForRequests(1);
  await page.getByRole('button', { name: store.name }).click();

  await see(page, 'Store details');
  expect(tiles.requests[0].headers.referer).toBe(`${new URL(page.url()).origin}/`);
});
