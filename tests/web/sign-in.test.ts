import { demoRoutes } from '@fieldproof/cli/demo/routes';
import { createSignInLink } from '@fieldproof/shared/org/sessions/sessions';
import { browserTest, DESK, openBrowser } from '@fieldproof/testkit/browser';
import { givenStore, givenUser } from '@fieldproof/testkit/builders';
import { until } from '@fieldproof/testkit/until';
import { startWorld } from '@fieldproof/testkit/world';
import { expect, test } from 'vitest';
import {
  choose,
  inDigitsOf,
  logWithOrder,
  openStore,
  press,
  see,
  textedCode,
  wrongCode,
} from './rep.ts';

browserTest('a link survives being opened, works once, and signing out ends it', async () => {
  const world = await startWorld({ live: true });
  const rep = await givenUser(world, 'rep');
  const { url } = await createSignInLink(world.deps, rep.id);
  const page = await openBrowser(world);

  await page.goto(url);
  await see(page, 'It works once');
  await page.reload();
  await press(page, 'Sign in');
  await see(page, 'No visits yet today');

  expect(page.url()).toBe(`${world.url}/today`);
  expect(await page.evaluate(() => document.cookie)).toBe('');

  await press(page, 'Account');
  await press(page, 'Sign out');
  await see(page, 'Your mobile number');
  await until('the session’s end', async () => (await page.request.get('/v1/me')).status() === 401);

  await page.goto(url);
  await press(page, 'Sign in');
  await see(page, 'has been used or has expired');
});

browserTest(
  'a texted code signs in by keyboard, and leads to the page that was wanted',
  async () => {
    const world = await startWorld({ live: true });
    const { phone } = await givenUser(world, 'rep', { phone: '+447700900321' });
    const page = await openBrowser(world, DESK);

    await page.goto('/reminders');
    await page.getByLabel('Your mobile number').fill(inDigitsOf('०', '+44 7700 900321'));
    expect(await page.getByLabel('Your mobile number').inputValue()).toBe('+44 7700 900321');
    expect(await page.getByText('Demo').count()).toBe(0);
    await page.keyboard.press('Enter');

    const code = await textedCode(world, phone);

    await page.locator('.code-input:focus').fill(wrongCode(code));
    await page.keyboard.press('Enter');
    await page.getByRole('alert').waitFor();

    await page.getByLabel('Sign-in code').fill(inDigitsOf('٠', code));
    expect(await page.getByLabel('Sign-in code').inputValue()).toBe(code);
    await page.keyboard.press('Enter');
    await page.locator('h1:focus', { hasText: 'Reminders' }).waitFor();
  },
);

async function startDemoWorld() {
  const routes = [demoRoutes({ textsTo: (phone) => world.sandbox.textsTo(phone) })];
  const world = await startWorld({ live: true, routes });

  return world;
}

browserTest('the demo signs in as a role, stands at a store and shows its phone', async () => {
  const world = await startDemoWorld();
  const rep = await givenUser(world, 'rep');
  const store = await givenStore(world, { repEmail: rep.email });
  const page = await openBrowser(world, DESK);
  const phone = page.getByRole('region', { name: 'The shopkeeper’s phone' });

  await page.goto('/');
  await press(page, /^Rep/);
  await openStore(page, store);
  await choose(page, '2 km away');
  await see(page, 'You are outside');
  await choose(page, 'At the store');
  await see(page, 'You are at the store');

  await press(page, 'Text the code to the store');
  await phone.getByText(await textedCode(world, store.phone)).waitFor();

  await choose(page, 'Authenticator');
  await page.getByLabel('Code from the').fill(await phone.getByText(/^\d{3} \d{3}$/).innerText());
  await logWithOrder(page);
  await see(page, 'Visit accepted');
});

test('the demo offers one person a role, and only under a loopback name', async () => {
  const world = await startDemoWorld();

  for (const role of ['admin', 'rep', 'rep', 'support', 'manager']) await givenUser(world, role);

  const people = await world.stranger.get('/demo/people');
  const elsewhere = await world.stranger.get('/demo/people', { host: 'example.com' });

  expect(people.body.map(({ role }) => role)).toEqual(['rep', 'manager', 'support', 'admin']);
  expect(elsewhere.status).toBe(404);
});
