import { loadHistory } from '@fieldproof/cli/demo/history/history';
import { loadOrganisation } from '@fieldproof/cli/demo/organisation';
import { loadProposals } from '@fieldproof/cli/demo/proposals';
import { browserTest, PHONE } from '@fieldproof/testkit/browser';
import { succeeded } from '@fieldproof/testkit/client';
import { openWorld, type World } from '@fieldproof/testkit/world';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, expect } from 'vitest';
import { finishLoading, openSection, sitAtDesk } from './console.ts';
import { press, see } from './rep.ts';

/** A path that ends in `/*` stands for the first record of that list. */
const MANAGER_SCREENS = [
  '',
  '/visits',
  '/visits/*',
  '/attempts',
  '/attempts/*',
  '/routes',
  '/routes/*',
  '/plans',
  '/plans/days-off',
  '/plans/unplanned',
  '/reports',
  '/reports/plan',
  '/reports/answers',
  '/reports/spot-checks',
  '/reports/flags',
  '/reports/follow-ups',
  '/reports/unvisited',
  '/reports/wrong-pins',
  '/review/proposals',
  '/review/proposals/*',
  '/stores',
  '/stores/*',
];

const SUPPORT_SCREENS = [
  ...MANAGER_SCREENS,
  '/people',
  '/people/*',
  '/people/regions',
  '/messages',
  '/messages/replies',
  '/messages/opt-outs',
  '/messages/cost',
  '/messages/providers',
  '/pushes',
  '/pushes/deliveries',
  '/settings',
  '/settings/questions',
  '/settings/set-up',
  '/settings/texts',
  '/audit',
  '/audit/evidence',
];

const SCREENS = {
  manager: [...MANAGER_SCREENS, '/review', '/review/*'],
  support: SUPPORT_SCREENS,
  admin: [...SUPPORT_SCREENS, '/review', '/review/*', '/stores/new', '/import'],
};

const cleanup = new AsyncDisposableStack();
let world: World;

beforeAll(async () => {
  world = await openWorld(cleanup, { now: new Date().toISOString() });

  await loadOrganisation(world.deps);
  await loadHistory(world.deps);
  await loadProposals(world.deps);
  await succeeded(world.admin.post('/v1/messages', { to: '+447700900301', text: 'Hello' }));
  await world.drain();
});

afterAll(() => cleanup.disposeAsync());

async function sitAs(role: string) {
  const { data } = (await world.admin.get('/v1/users')).body;

  return sitAtDesk(
    world,
    data.find(({ email }) => email === `${role}@example.com`),
  );
}

async function openScreen(page: Page, screen: string) {
  if (screen.endsWith('/*')) {
    await page.locator('.row-link').first().click();
    await page.locator('.back-link').waitFor();
  } else {
    await page.goto(`/console${screen}`);
  }

  await finishLoading(page);
}

for (const [role, screens] of Object.entries(SCREENS)) {
  browserTest(`every screen of the ${role} loads the sample data, and fits a phone`, async () => {
    const page = await sitAs(role);
    const refused: string[] = [];

    await page.setViewportSize(PHONE.viewport);
    page.on('response', (answer) => answer.status() >= 400 && refused.push(answer.url()));

    for (const screen of screens) {
      await openScreen(page, screen);

      const text = await page.locator('body').innerText();
      const width = await page.evaluate(() => document.documentElement.scrollWidth);

      expect(text, screen).not.toMatch(
        /not be loaded|went wrong|Page not found|undefined|NaN|Invalid Date/i,
      );
      expect(width, screen).toBe(PHONE.viewport.width);
      expect(refused, screen).toEqual([]);
    }
  });
}

browserTest('a screen that could not load says so, and loads when asked again', async () => {
  const page = await sitAs('manager');

  await page.route(/\/v1\/tracks/, (route) => route.fulfill({ status: 503 }));
  await openSection(page, 'Day routes');
  await see(page, 'This could not be loaded');
  await page.unrouteAll();
  await press(page, 'Try again');
  await page.getByRole('table').waitFor();

  expect(await page.getByRole('alert').count()).toBe(0);
});
