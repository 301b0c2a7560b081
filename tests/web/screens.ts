import { loadHistory } from '@fieldproof/cli/demo/history/history';
import { loadOrganisation } from '@fieldproof/cli/demo/organisation';
import { loadProposals } from '@fieldproof/cli/demo/proposals';
import { succeeded } from '@fieldproof/testkit/client';
import { openWorld, type World } from '@fieldproof/testkit/world';
import type { Page } from 'playwright-core';
import { finishLoading } from './console.ts';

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

export const SCREENS = {
  manager: [...MANAGER_SCREENS, '/review', '/review/*'],
  support: SUPPORT_SCREENS,
  admin: [...SUPPORT_SCREENS, '/review', '/review/*', '/stores/new', '/import'],
};

/** `:visit` and `:store` stand for one of the rep's own. */
export const REP_SCREENS = [
  '/today',
  '/today/:visit',
  '/stores',
  '/stores/:store',
  '/stores/:store/propose',
  '/stores/new',
  '/reminders',
  '/account',
];

export async function openSample(cleanup: AsyncDisposableStack) {
  const world = await openWorld(cleanup, { now: new Date().toISOString() });

  await loadOrganisation(world.deps);
  await loadHistory(world.deps);
  await loadProposals(world.deps);
  await succeeded(world.admin.post('/v1/messages', { to: '+447700900301', text: 'Hello' }));
  await world.drain();

  return world;
}

export async function samplePerson(world: World, role: string) {
  const { data } = (await world.admin.get('/v1/users')).body;

  return data.find(({ email }) => email === `${role}@example.com`);
}

export async function openScreen(page: Page, screen: string) {
  if (screen.endsWith('/*')) {
    await page.locator('.row-link').first().click();
    await page.locator('.back-link').waitFor();
  } else {
    await page.goto(`/console${screen}`);
  }

  await finishLoading(page);
}
