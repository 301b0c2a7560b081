import { directionOf } from '@fieldproof/shared/contracts/words';
import { createSignInLink } from '@fieldproof/shared/org/sessions/sessions';
import { browserTest, DESK, openBrowser, PHONE, standAt } from '@fieldproof/testkit/browser';
import { succeeded } from '@fieldproof/testkit/client';
import type { World } from '@fieldproof/testkit/world';
import { afterAll, beforeAll, describe, expect, vi } from 'vitest';
import { finishLoading } from './console.ts';
import { doubleTextSize, faultsInDialogs, faultsOn } from './looks.ts';
import { openSample, openScreen, REP_SCREENS, samplePerson, SCREENS } from './screens.ts';

/** Portuguese runs longest. */
const LOOKS = {
  'desk, light': { language: 'pt-BR', ...DESK, colorScheme: 'light' },
  'phone, dark': { language: 'pt-BR', ...PHONE, colorScheme: 'dark', withDialogs: true },
  'phone, right to left': { language: 'qps-XB', ...PHONE, colorScheme: 'light' },
};

const LARGE_TEXT = { language: 'pt-BR', ...PHONE, colorScheme: 'light', isLarge: true };

/** The sample holds weeks of work, and each test walks some forty screens. */
vi.setConfig({ testTimeout: 900_000, hookTimeout: 600_000 });

const cleanup = new AsyncDisposableStack();
let world: World;

beforeAll(async () => {
  world = await openSample(cleanup);
});

afterAll(() => cleanup.disposeAsync());

async function openAs(role: string, look: string, { language, withDialogs, isLarge, ...options }) {
  const page = await openBrowser(world, { ...options, serviceWorkers: 'block' });
  const person = await samplePerson(world, role);
  const faults: string[] = [];

  async function check(screen: string) {
    await finishLoading(page);
    faults.push(...(await faultsOn(page, `${look} ${screen}`)));
    if (withDialogs) faults.push(...(await faultsInDialogs(page, `${look} ${screen}`)));
  }

  if (isLarge) await doubleTextSize(page);

  await succeeded(world.admin.patch(`/v1/users/${person.id}`, { language }));
  await page.goto((await createSignInLink(world.deps, person.id)).url);
  await check('sign-in link');
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
  await page.locator(`html[lang=${language}][dir=${directionOf(language)}] .layout`).waitFor();

  return { page, person, faults, check };
}

describe.each(Object.entries(LOOKS))('%s', (look, options) => {
  browserTest('every screen of the console passes axe, and fits', async () => {
    const { page, faults, check } = await openAs('admin', look, options);

    for (const screen of SCREENS.admin) {
      await openScreen(page, screen);
      await check(`console${screen.replace('*', 'one')}`);
    }

    await page.goto('/account');
    await check('more');

    expect(faults).toEqual([]);
  });
});

describe.each(Object.entries({ ...LOOKS, 'phone, large text': LARGE_TEXT }))(
  '%s',
  (look, options) => {
    browserTest('every screen of a rep passes axe, and fits', async () => {
      const { page, person, faults, check } = await openAs('rep', look, options);
      const [visit] = (await world.admin.get(`/v1/visits?repEmail=${person.email}`)).body.data;

      await standAt(page, visit.retailer);

      // The plan and the company's questions come with the first sync, and show no skeleton.
      await page.locator('.stop').first().waitFor();

      for (const screen of REP_SCREENS) {
        await page.goto(screen.replace(':visit', visit.id).replace(':store', visit.retailerId));
        if (screen === '/today') await page.locator('.stop').first().waitFor();
        await check(`rep${screen}`);
      }

      expect(faults).toEqual([]);
    });
  },
);
