import { join } from 'node:path';
import { directionOf } from '@fieldproof/shared/contracts/words';
import { createSignInLink } from '@fieldproof/shared/org/sessions/sessions';
import { browserTest, DESK, openBrowser, PHONE, standAt } from '@fieldproof/testkit/browser';
import { succeeded } from '@fieldproof/testkit/client';
import type { World } from '@fieldproof/testkit/world';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, vi } from 'vitest';
import { finishLoading } from './console.ts';
import { openSample, openScreen, samplePerson, SCREENS } from './screens.ts';

/** Portuguese runs longest. With SCREENSHOTS set to a folder, each screen is also saved there. */
const LOOKS = {
  'on a desk, in the light theme': { language: 'pt-BR', ...DESK, colorScheme: 'light' },
  'on a phone, in the dark theme': { language: 'pt-BR', ...PHONE, colorScheme: 'dark' },
  'on a phone, from right to left': { language: 'qps-XB', ...PHONE, colorScheme: 'light' },
};

/** axe does not know its tag, and its marks keep a label from containing a button's text. */
const BROKEN_BY_PSEUDO_LANGUAGE = ['html-lang-valid', 'label-content-name-mismatch'];

/** Each walks some forty screens. */
vi.setConfig({ testTimeout: 400_000 });

const cleanup = new AsyncDisposableStack();
let world: World;

beforeAll(async () => {
  world = await openSample(cleanup);
});

afterAll(() => cleanup.disposeAsync());

async function faultsOn(page: Page, screen: string, look: string) {
  const folder = process.env['SCREENSHOTS'];
  const name = `${look} ${screen}`.replace(/\W+/g, '-');

  if (folder) await page.screenshot({ path: join(folder, `${name}.png`) });

  await page.evaluate(axe.source);

  const { violations, width } = await page.evaluate(async () => ({
    ...(await window.axe.run({ resultTypes: ['violations'] })),
    width: document.documentElement.scrollWidth,
  }));

  const excused = look.includes('right to left') ? BROKEN_BY_PSEUDO_LANGUAGE : [];

  return [
    ...violations
      .filter(({ id }) => !excused.includes(id))
      .map(({ id, nodes }) => `${screen}: ${id} at ${nodes[0].target}`),
    ...(width > page.viewportSize().width ? [`${screen}: ${width} px wide`] : []),
  ];
}

describe.each(Object.entries(LOOKS))('%s', (look, { language, ...options }) => {
  async function openAs(role: string) {
    const page = await openBrowser(world, { ...options, serviceWorkers: 'block' });
    const person = await samplePerson(world, role);

    await succeeded(world.admin.patch(`/v1/users/${person.id}`, { language }));
    await page.goto((await createSignInLink(world.deps, person.id)).url);
    await finishLoading(page);
    const faults = await faultsOn(page, 'sign-in', look);

    await page.getByRole('button', { name: 'Sign in', exact: true }).click();
    await page.locator(`html[lang=${language}][dir=${directionOf(language)}] .layout`).waitFor();

    return { page, person, faults };
  }

  browserTest('every screen of the console passes axe, and fits', async () => {
    const { page, faults } = await openAs('admin');

    for (const screen of SCREENS.admin) {
      await openScreen(page, screen);
      faults.push(...(await faultsOn(page, `console${screen}`, look)));
    }

    expect(faults).toEqual([]);
  });

  browserTest('every screen of a rep passes axe, and fits', async () => {
    const { page, person, faults } = await openAs('rep');
    const [visit] = (await world.admin.get(`/v1/visits?repEmail=${person.email}`)).body.data;
    const store = `stores/${visit.retailerId}`;

    await standAt(page, visit.retailer);

    for (const screen of [
      'today',
      `today/${visit.id}`,
      'stores',
      store,
      `${store}/propose`,
      'stores/new',
      'reminders',
      'account',
    ]) {
      await page.goto(`/${screen}`);
      await finishLoading(page);
      faults.push(...(await faultsOn(page, screen.replace(/[\w-]{36}/, 'one'), look)));
    }

    expect(faults).toEqual([]);
  });
});
