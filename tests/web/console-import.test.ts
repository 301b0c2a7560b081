import { readFile } from 'node:fs/promises';
import { browserTest } from '@fieldproof/testkit/browser';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { givenAdminAtDesk, openSection, pinOf, statOf } from './console.ts';
import { choose, press, see } from './rep.ts';

/** No header says which column is the name, and row 4 lies beyond the pole. */
const STORES = [
  'code,sign over the door,latitude,longitude,phone',
  'R-1,Lakeview Stores,12.9116,77.6389,+447400900101',
  'R-2,Hilltop Mart,12.9216,77.6489,no phone yet',
  'R-3,Nowhere Traders,912.9,77.6589,+447400900103',
];

async function givenImportScreen() {
  const { world, page } = await givenAdminAtDesk();

  await openSection(page, 'Import');

  return { world, page };
}

const upload = (page: Page, lines: string[]) =>
  page.getByLabel(/Choose (a|another) file/).setInputFiles({
    name: 'list.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(lines.join('\n')),
  });

/** Keeps an import's answer from the page until the returned function is called. */
async function holdAnswer(page: Page) {
  const released = Promise.withResolvers<void>();

  await page.route(/\/import\?.*dryRun=false/, async (route) => {
    const response = await route.fetch();

    await released.promise;
    await route.fulfill({ response });
  });

  return released.resolve;
}

browserTest(
  'an admin maps a column, previews a list, imports it and gets its problems',
  async () => {
    const { world, page } = await givenImportScreen();
    const stores = async () => (await world.admin.get('/v1/retailers?sort=name')).body.data;

    await upload(page, STORES);
    await see(page, 'This file cannot be imported yet');
    await page.getByLabel('Name', { exact: true }).selectOption('sign over the door');

    await page.getByRole('group', { name: 'Preview' }).getByText('Lakeview Stores').waitFor();
    await pinOf(page, 'Hilltop Mart').waitFor();
    expect(await statOf(page, 'To add').innerText()).toBe('2');
    expect(await statOf(page, 'Refused').innerText()).toBe('1');
    expect(await stores()).toEqual([]);

    const release = await holdAnswer(page);

    await press(page, 'Import 2 rows');
    await page.getByRole('progressbar', { name: 'Importing: 3 of 3 rows' }).waitFor();
    release();
    await see(page, 'Import finished');

    expect(await stores()).toMatchObject([
      { name: 'Hilltop Mart', phone: null },
      { name: 'Lakeview Stores', phone: '+447400900101' },
    ]);
    expect(await page.locator('.problem-group').allInnerTexts()).toEqual([
      expect.stringMatching(
        /^Positions that cannot be read \(1\)\s+Row refused\s+Write each.*4\s+latitude/s,
      ),
      expect.stringMatching(/^Phones .*\(1\)\s+Warning.*3\s+phone/s),
    ]);

    const [download] = await Promise.all([page.waitForEvent('download'), press(page, 'Problems')]);

    expect(await readFile(await download.path(), 'utf8')).toContain('coordinates_invalid');

    await press(page, 'See the stores');
    await page.getByRole('link', { name: 'Hilltop Mart' }).waitFor();
  },
);

browserTest('proposed columns are remembered, and replacing a store must be meant', async () => {
  const { world, page } = await givenImportScreen();
  const name = page.getByLabel('Name', { exact: true });

  await upload(page, ['code,sign,a,b', '1,Lakeview Stores,12.9116,77.6389']);
  await press(page, 'Use these columns');
  expect(await name.locator('option:checked').innerText()).toBe('sign: Lakeview Stores');
  await press(page, 'Import 1 row');
  await see(page, 'Import finished');

  await page.reload();
  await upload(page, ['code,sign,a,b', '1,Capital Traders,28.6139,77.2091']);
  await see(page, 'chosen as they last were');
  await press(page, 'Replace these stores');
  await press(page, 'Import 1 row');
  await see(page, 'Import finished');

  expect((await world.admin.get('/v1/retailers')).body.data).toMatchObject([
    { name: 'Capital Traders', latitude: 28.6139 },
  ]);
});

browserTest('a list of people is imported once, however often it is chosen', async () => {
  const { world, page } = await givenImportScreen();
  const people = ['email,name,role', 'asha@example.com,Asha Rao,manager'];

  await choose(page, 'People');
  await upload(page, people);
  await press(page, 'Import 1 row');
  await press(page, 'Import another file');
  await upload(page, people);

  expect(await page.getByRole('button', { name: 'Nothing to import' }).isDisabled()).toBe(true);
  expect((await world.admin.get('/v1/users?role=manager')).body.data).toMatchObject([
    { name: 'Asha Rao' },
  ]);
});

browserTest(
  'a list with no coordinates loads with no pins, and the console says what each store lacks',
  async () => {
    const { page } = await givenImportScreen();

    await upload(page, [
      'name,phone',
      'Lakeview Stores,+442079460958',
      'Hilltop Mart,+447400123456',
    ]);
    await see(page, 'This list has no positions');
    await press(page, 'Load them with no pin');
    expect(await statOf(page, 'With no pin').innerText()).toBe('2');
    await press(page, 'Import 2 rows');
    await press(page, 'See the stores');

    await press(page, 'New store');
    await page.getByLabel('Name', { exact: true }).fill('Corner Shop');
    await press(page, 'Add the store');
    await see(page, 'This store has no pin yet');

    await openSection(page, 'Stores');
    await page.getByRole('link', { name: 'Hilltop Mart' }).waitFor();
    await page.getByRole('button', { name: 'Filters' }).click();
    await page.getByRole('combobox', { name: 'Codes' }).selectOption('false');
    await page.getByRole('link', { name: 'Hilltop Mart' }).waitFor({ state: 'detached' });
    await page.getByRole('link', { name: 'Lakeview Stores' }).click();
    await see(page, 'its phone is a landline');
  },
);
