import { readFile } from 'node:fs/promises';
import { createFirstAdminLink } from '@fieldproof/shared/workflows/set-up/first-admin';
import { browserTest, DESK, openBrowser, standAt } from '@fieldproof/testkit/browser';
import { until } from '@fieldproof/testkit/until';
import { startWorld } from '@fieldproof/testkit/world';
import type { Page } from 'playwright-core';
import { expect, vi } from 'vitest';
import { fill, finishLoading, openSection, statOf, submitDialog } from './console.ts';
import { choose, logWithOrder, press, see } from './rep.ts';

// Sending 5,200 texts takes most of the usual limit.
vi.setConfig({ testTimeout: 400_000 });

const DOOR = { latitude: 12.9116, longitude: 77.6389 };
const ADDRESS = 'https://visits.example.com';
const storePhone = (index) => `+9198450${String(index).padStart(5, '0')}`;
const repPhone = (index) => `+9198860${String(index).padStart(5, '0')}`;
const local = (phone) => phone.replace('+91', '');
const lines = (length, line) => Array.from({ length }, (_, index) => line(index)).join('\n');

/** The first admin, who came by the link that the start prints. Every click of theirs is counted. */
async function arriveAsAdmin(world) {
  const page = await openBrowser(world, {
    ...DESK,
    serviceWorkers: 'block',
    timezoneId: 'Asia/Dubai',
  });
  const presses = { count: 0 };

  await page.exposeFunction('countPress', () => presses.count++);
  await page.addInitScript(() =>
    addEventListener('click', ({ isTrusted }) => isTrusted && window.countPress(), true),
  );
  await page.goto(await createFirstAdminLink(world.deps));
  await fill(page, { 'Your name': 'Sample Admin', 'Your email': 'admin@example.com' });
  await press(page, 'Start setting up');
  await press(page, 'Use Asia/Dubai');
  await see(page, 'Days and working hours are in Asia/Dubai');
  await press(page, 'Choose the country');
  await page.getByLabel('Country', { exact: true }).selectOption('IN');
  await submitDialog(page, 'Save');

  return { page, presses };
}

async function importCompany(page: Page, reps: number, stores: number) {
  const upload = (text) =>
    page
      .locator('input[type=file]')
      .setInputFiles({ name: 'list.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

  async function finish() {
    await press(page, /^Import [\d,]+ rows?$/);
    await see(page, 'Import finished');
    await openSection(page, 'Overview');
  }

  await press(page, 'Import people');
  await upload(
    `name,role,phone,email\n${lines(reps, (n) => `Rep ${n},rep,${local(repPhone(n))},rep${n}@example.com`)}`,
  );
  await finish();

  await press(page, 'Import stores');
  await upload(
    `name,phone,rep email\n${lines(stores, (n) => `Shop ${n},${local(storePhone(n))},rep${n % reps}@example.com`)}`,
  );
  await press(page, 'Load them with no pin');
  await finish();
}

/** The browser never goes to either host: its tiles are refused here, and links come back to loopback. */
async function chooseAddressAndTiles(page: Page) {
  await press(page, 'Invite everyone');
  await see(page, 'These links will not work on a phone');
  await page.keyboard.press('Escape');

  await press(page, 'Enter the address');
  await fill(page, { Address: ADDRESS });
  await submitDialog(page, 'Save');

  await page.route('https://tile.openstreetmap.org/**', (route) => route.abort());
  await press(page, 'Use OpenStreetMap');
  await see(page, 'Maps come from tile.openstreetmap.org');
}

async function downloadLink(page: Page, dialog: string) {
  await press(page, dialog);
  await press(page, 'Make 1 link');

  const [download] = await Promise.all([
    page.waitForEvent('download'),
    press(page, 'Download CSV'),
  ]);
  await press(page, 'Done');

  const [link] = /http[^"]+/.exec(await readFile(await download.path(), 'utf8'));

  expect(new URL(link).origin).toBe(ADDRESS);

  return link.slice(ADDRESS.length);
}

async function visitFirstShop(world, invitation: string, enrolment: string) {
  const [shop, rep] = [await openBrowser(world), await openBrowser(world)];

  await shop.goto(enrolment);
  await press(shop, 'Get codes on this phone');

  await rep.goto(invitation);
  await rep.getByRole('button', { name: 'Sign in', exact: true }).click();
  await rep.waitForURL(/today$/);
  await shop.getByText(/^\d{3} \d{3}$/).waitFor();
  await standAt(rep, DOOR);
  await press(rep, 'Log a visit');
  await rep.getByRole('searchbox').fill('Shop 0');
  await press(rep, /^Shop 0\b/);
  await see(rep, 'This store has no pin yet');

  if (world.env.SMS_PROVIDERS) await choose(rep, 'Authenticator');

  await rep
    .getByLabel('Code from the store’s authenticator')
    .fill(await shop.getByText(/^\d{3} \d{3}$/).innerText());
  await logWithOrder(rep);
  await see(rep, 'Visit accepted');
}

/** The worker finishes in its own time, so the admin looks again until it has. */
function awaitOverview(page: Page, what: string, isThere: () => Promise<boolean>) {
  return until(what, async () => {
    await page.goto('/console');
    await see(page, 'Verified visits');
    await finishLoading(page);

    return isThere();
  });
}

async function confirmPin(page: Page) {
  await awaitOverview(page, 'the pin', () => page.getByText('1 pin to confirm').isVisible());
  expect(await statOf(page, 'Verified visits').innerText()).toBe('0');

  await press(page, '1 pin to confirm');
  await page.getByLabel('Tick all on show').check();
  await press(page, 'Approve');
  await see(page, 'No proposals here');

  await awaitOverview(
    page,
    'a verified visit',
    async () => (await statOf(page, 'Verified visits').innerText()) === '1',
  );
}

browserTest(
  'an empty install with no SMS provider gets to a verified visit by its screens alone',
  async () => {
    const world = await startWorld({ live: true, env: { SMS_PROVIDERS: '', ADMIN_TOKEN: '' } });
    const { page } = await arriveAsAdmin(world);

    await importCompany(page, 1, 1);
    await see(page, '1 store cannot give a code');
    await chooseAddressAndTiles(page);
    await visitFirstShop(
      world,
      await downloadLink(page, 'Invite everyone'),
      await downloadLink(page, 'Enrol stores'),
    );
    await confirmPin(page);

    await page.goto('/console/settings/set-up');
    await press(page, 'Choose where a photo');
    await submitDialog(page, 'Save');
    await see(page, '10 of 10 steps done');
  },
);

async function pressesToStart(reps: number, stores: number) {
  const world = await startWorld({ live: true, env: { INFOBIP_RATE_PER_SECOND: '10000' } });
  const { page, presses } = await arriveAsAdmin(world);
  const linkTo = (phone) => /http\S+[\w-]/.exec(world.sandbox.textsTo(phone)[0].text)[0];

  await importCompany(page, reps, stores);

  for (const [dialog, texts] of [
    ['Invite everyone', reps],
    ['Enrol stores', stores],
  ]) {
    await press(page, dialog);
    await press(page, `Send ${texts.toLocaleString('en')} texts`);
    await see(page, `${texts.toLocaleString('en')} texts queued`);
    await page.getByRole('dialog').getByText('Texted').waitFor();
    await press(page, 'Done');
  }

  // Asking the API for progress this often would take the processor from the sending. Thousands of
  // texts may also outlast one wait, so each wait is only for the next of them.
  const arrived = () => world.sandbox.texts.length;

  for (let seen = arrived(); seen < reps + stores; seen = arrived()) {
    await until(`more than ${seen} texts`, () => arrived() > seen);
  }

  await until('the progress', async () => {
    const { sent, delivered } = (await world.admin.get('/v1/retailers/enrolment-links/progress'))
      .body;

    return sent + delivered === stores;
  });

  const phones = [...Array(reps).keys()]
    .map(repPhone)
    .concat([...Array(stores).keys()].map(storePhone));

  expect(phones.filter((phone) => world.sandbox.textsTo(phone).length !== 1)).toEqual([]);
  await visitFirstShop(world, linkTo(repPhone(0)), linkTo(storePhone(0)));
  await confirmPin(page);

  return presses.count;
}

browserTest('200 reps and 5,000 stores take the admin as many presses as two of each', async () => {
  const few = await pressesToStart(2, 2);

  expect(few).toBeGreaterThan(10);
  expect(await pressesToStart(200, 5000)).toBe(few);
});
