import { browserTest, openBrowser } from '@fieldproof/testkit/browser';
import { givenUser } from '@fieldproof/testkit/builders';
import { startReceiver } from '@fieldproof/testkit/receiver';
import { until } from '@fieldproof/testkit/until';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { fill, givenAdminAtDesk, openSection, secretOf, submitDialog } from './console.ts';
import { press, see } from './rep.ts';

const openTab = (page: Page, name: string) =>
  page.getByRole('main').getByRole('link', { name, exact: true }).click();

browserTest('an invited rep signs in by the link, until they are deactivated', async () => {
  const { world, page } = await givenAdminAtDesk();
  const phone = await openBrowser(world);

  await openSection(page, 'People');
  await press(page, 'Invite someone');
  await fill(page.getByRole('dialog'), { Name: 'Asha Rao', Email: 'asha@example.com' });
  await press(page, 'Add and make a link');

  await phone.goto(await secretOf(page));
  await press(phone, 'Sign in');
  await phone.waitForURL(/\/today$/);

  await press(page, 'Close');
  await press(page, 'Asha Rao');
  await see(page, 'Signed-in device');
  await press(page, 'Deactivate');
  await submitDialog(page, 'Deactivate');

  expect(await phone.evaluate(async () => (await fetch('/v1/me')).status)).toBe(401);
});

browserTest('an admin erases a person, after typing their email', async () => {
  const { world, page } = await givenAdminAtDesk();
  const rep = await givenUser(world, 'rep');

  await page.goto(`/console/people/${rep.id}`);
  await press(page, 'Erase');
  await page.getByLabel(`Type ${rep.email} to confirm`).fill(rep.email);
  await submitDialog(page, 'Erase for good');

  expect((await world.admin.get('/v1/users')).text).not.toContain(rep.email);
});

browserTest('an admin adds a region and a store', async () => {
  const { world, page } = await givenAdminAtDesk();

  await page.goto('/console/people/regions');
  await press(page, 'New region');
  await fill(page.getByRole('dialog'), { Zone: 'South', Region: 'Karnataka' });
  await submitDialog(page, 'Save');
  await page.getByRole('button', { name: 'Edit Karnataka' }).waitFor();

  await openSection(page, 'Stores');
  await press(page, 'New store');
  await fill(page, { Name: 'Hilltop Mart', 'Latitude, longitude': '12.9116, 77.6389' });
  await press(page, 'Add the store');
  await page.getByRole('heading', { name: 'Hilltop Mart' }).waitFor();

  expect((await world.admin.get('/v1/retailers')).body.data).toMatchObject([
    { name: 'Hilltop Mart', latitude: 12.9116, timeZone: 'Asia/Kolkata' },
  ]);
});

browserTest('settings are refused with a reason, or saved and audited', async () => {
  const { world, page } = await givenAdminAtDesk();

  await openSection(page, 'Settings');
  await fill(page, { 'Default radius (m)': '150', 'A code lasts (s)': '9000' });
  await press(page, 'Save changes');
  expect(await page.getByRole('alert').innerText()).toBe('“A code lasts (s)” must be at most 600.');

  await fill(page, { 'A code lasts (s)': '120' });
  await press(page, 'Save changes');
  await see(page, 'Settings saved');

  await openTab(page, 'SMS texts');
  await press(page, 'Edit: Reminder');
  await fill(page.getByRole('dialog'), { Text: 'Go back to {retailer}.' });
  await submitDialog(page, 'Save');

  expect((await world.admin.get('/v1/settings')).body).toMatchObject({
    defaultRadiusMeters: 150,
    codeTtlSeconds: 120,
    templates: { reminder: { text: 'Go back to {retailer}.' } },
  });

  await openSection(page, 'Audit');
  await see(page, 'PATCH /v1/settings');
});

browserTest('an admin adds an endpoint, tests it and sends the push again', async () => {
  const { world, page } = await givenAdminAtDesk();
  const receiver = await startReceiver();
  const delivered = async () => (await world.admin.get('/v1/deliveries?status=delivered')).body;

  await openSection(page, 'Pushes');
  await press(page, 'New endpoint');
  await fill(page, { URL: receiver.url });
  await press(page, 'Add the endpoint');

  const secret = await secretOf(page);

  await press(page, 'Close');
  await press(page, 'Send a test');
  await until('the delivery', async () => (await delivered()).data[0]);

  await openTab(page, 'Deliveries');
  await press(page, 'Details');
  await see(page, 'HTTP 200');
  await submitDialog(page, 'Send again now');
  await receiver.waitForRequests(2);

  const [first, second] = receiver.events(secret);

  expect(second.id).toBe(first.id);
});

browserTest('an admin texts a number, opts it out and lets it back in', async () => {
  const { world, page } = await givenAdminAtDesk();
  const phone = '+447700900123';
  const dialog = page.getByRole('dialog');

  await openSection(page, 'Messages');
  await press(page, 'New message');
  await fill(dialog, { Phone: phone, Text: 'We deliver on Friday.' });
  await submitDialog(page, 'Send');
  await see(page, `Plain text to ${phone}`);
  await until('the text', () => world.sandbox.textsTo(phone)[0]);

  await openTab(page, 'Opt-outs');
  await press(page, 'Add a number');
  await fill(dialog, { Phone: phone });
  await submitDialog(page, 'Stop texts to it');
  expect((await world.admin.get('/v1/opt-outs')).body.data).toMatchObject([{ phone }]);

  await press(page, `Remove ${phone}`);
  await submitDialog(page, 'Remove');
  await see(page, 'No opt-outs found');
});

browserTest('the link to Bull Board needs no second sign-in', async () => {
  const { page } = await givenAdminAtDesk();

  await page.goto('/console/audit');
  const href = await page.getByRole('link', { name: 'Bull Board' }).getAttribute('href');

  expect(await page.evaluate(async (path) => (await fetch(path)).status, href)).toBe(200);
});
